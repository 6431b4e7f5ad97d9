import { defineConfig } from 'vitest/config';
import { finishedStep } from './shared/workspace/steps.ts';
import { baseConfig } from './tools/check/vitest-base.ts';

export default defineConfig({
  ...baseConfig,
  test: {
    ...baseConfig.test,
    projects: [
      { extends: true, test: { name: 'own', include: ['{solutions,shared,tools}/**/*.test.ts'] } },
      {
        // Nothing learned is lost on the way: the finished stack passes the earlier steps' tests.
        // Step 01 is left out, because all of its tests are about fetching from the browser.
        extends: true,
        test: {
          name: 'finished',
          include: [
            'solutions/{0[2-9],1[01]}-*/tests/{tasks,streams,navigation,actions,bundling}.test.ts',
          ],
          provide: { stepDir: finishedStep().solutionDir },
        },
      },
    ],
  },
});
