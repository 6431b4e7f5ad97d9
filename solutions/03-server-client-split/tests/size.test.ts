import { expect, test } from 'vitest';
import { measureScripts, totalBytes } from '@shared/test-kit/measure-scripts';
import { runAlone } from '@shared/test-kit/session';
import { listSteps } from '@shared/workspace/steps';

async function bytesOf(number) {
  const { solutionDir } = listSteps().find((step) => step.number === number);
  let bytes;
  const failure = await runAlone(solutionDir, async ({ start }) => {
    bytes = totalBytes(await measureScripts(await start({ mode: 'production' })));
  });
  expect(failure).toBeUndefined();
  return bytes;
}

test('the book page downloads at least 29% less JavaScript than in step 02', async () => {
  const [before, after] = await Promise.all([bytesOf('02'), bytesOf('03')]);
  expect(after).toBeGreaterThan(0);
  expect(after / before).toBeLessThanOrEqual(0.71);
});
