import type { Configuration } from 'webpack';
import { browserConfig, serverConfig, type BuildOptions } from './base-config';

/** Two bundles that know nothing of each other. */
export default function config(options: BuildOptions): Configuration[] {
  return [serverConfig(options), browserConfig(options)];
}
