import { defineConfig } from 'vitest/config';
import { baseConfig } from './tools/check/vitest-base.ts';

export default defineConfig({
  ...baseConfig,
  test: {
    ...baseConfig.test,
    include: ['{solutions,shared,tools}/**/*.test.ts'],
  },
});
