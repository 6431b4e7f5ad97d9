import { measureScripts, totalBytes } from '@shared/test-kit/measure-scripts';
import { runAlone } from '@shared/test-kit/session';
import type { Step } from '@shared/workspace/steps';
import { readStory } from '../../benchmarks/story/story';

/** The steps whose size the text of a lesson relies on. Each costs a production build. */
export const SIZED_STEPS = ['02', '03', '09', '12'];

/** Times vary from run to run, but bytes do not, so these can be held to the code. */
export async function sizeFault({ number, solutionDir }: Step): Promise<string | undefined> {
  let measured = NaN;
  await runAlone(solutionDir, async ({ start }) => {
    measured = totalBytes(await measureScripts(await start({ mode: 'production' }))) / 1000;
  });
  const stated = readStory().steps.find((step) => step.number === number)?.kilobytes ?? NaN;
  if (Math.abs(measured - stated) < 1.5) return undefined;
  return `docs/story.json says ${stated} kB, and it is now ${measured.toFixed(1)} kB. Run: npx nx run workshop:bench-story --write`;
}
