import type { Configuration } from 'webpack';
import type { BuildOptions } from '@solutions/01-spa-waterfalls/stack/build/base-config';
import { rscConfig } from '@solutions/03-server-client-split/stack/build/rsc-config';
import { serverFunctionLoader } from '@solutions/06-server-actions/stack/build/server-function-loader';
import { serverManifestPlugin } from '@solutions/06-server-actions/stack/build/server-manifest-plugin';
import { inlineFunctionLoader, sealingKeyPlugin } from './inline-function-loader';

export default function config(options: BuildOptions): Configuration[] {
  // webpack runs loaders from last to first.
  return rscConfig(
    options,
    [inlineFunctionLoader, serverFunctionLoader],
    [serverManifestPlugin, sealingKeyPlugin],
  );
}
