import { hydratePage } from '@solutions/08-errors/stack/hydrate-page';
import { withRouterCache } from './router-cache';

await hydratePage(withRouterCache);
