import type { Configuration } from 'webpack';
import type { BuildOptions } from '@solutions/01-spa-waterfalls/stack/build/base-config';
import { rscConfig } from '@solutions/03-server-client-split/stack/build/rsc-config';
import { serverFunctionLoader } from './server-function-loader';
import { serverManifestPlugin } from './server-manifest-plugin';

export default function config(options: BuildOptions): Configuration[] {
  return rscConfig(options, [serverFunctionLoader], [serverManifestPlugin]);
}
