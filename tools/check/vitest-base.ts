import path from 'node:path';
import type { ViteUserConfig } from 'vitest/config';
import { ROOT } from '../../shared/workspace/steps.ts';

/** The settings that `nx test` and `npm test` share. */
export const baseConfig: ViteUserConfig = {
  root: ROOT,
  resolve: {
    alias: { '@shared': path.join(ROOT, 'shared'), '@solutions': path.join(ROOT, 'solutions') },
  },
  test: {
    // Each file already runs several servers and a browser.
    fileParallelism: false,
    // A last resort: every wait in a test gives up sooner, with a message of its own.
    testTimeout: 180_000,
    maxConcurrency: 10,
    hookTimeout: 60_000,
    chaiConfig: { truncateThreshold: 160 },
  },
};
