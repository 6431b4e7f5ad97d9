import { hydratePage } from '@solutions/08-errors/stack/hydrate-page';
import { withRouterCache } from '@solutions/10-caching/stack/router-cache';
import { reloadWhenAChunkIsGone, withBuildCheck } from './deploy-recovery';

reloadWhenAChunkIsGone();
await hydratePage((load, initial) => withRouterCache(withBuildCheck(load, initial), initial));
