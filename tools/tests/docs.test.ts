import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@shared/workspace/steps';
import { faultsIn } from '../verify/docs';

const check = (markdown) => faultsIn(markdown, path.join(ROOT, 'docs', 'sample.md'));

test('links, paths and commands that exist are accepted', () => {
  expect(
    check(
      '# Top\n[a](stack.md#limits) [b](#top) `tools/cli.ts` `npm run lint`\n```sh\nnpx nx test exercise-NN --task=1\n```',
    ),
  ).toEqual([]);
});

test.for([
  ['[a](nothing.md)', 'leads nowhere'],
  ['[a](stack.md#nothing)', 'names no heading'],
  ['`tools/nothing.ts`', 'There is no tools/nothing.ts'],
  ['`npm run nothing`', 'no script'],
  ['`npx nx run solution-03:hint`', 'no command'],
  ['`npx nx test exercise-99`', 'no command'],
  ['`npx nx run workshop:export --into=x`', 'does not take --into'],
])('%s is a fault', ([markdown, fault]) => {
  expect(check(markdown)).toEqual([expect.stringContaining(fault)]);
});
