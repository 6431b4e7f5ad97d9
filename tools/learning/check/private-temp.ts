import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';

/**
 * Vitest and Playwright make their own folders in the system's temp folder, and a check that is cut
 * short would leave them there. From now on this process keeps them in `folder`, which we remove.
 * Setting TMPDIR would reach Chrome too, which cannot use a long path for its sockets.
 */
export function keepTempFilesIn(folder: string): void {
  os.tmpdir = () => folder;
  syncBuiltinESMExports();
}
