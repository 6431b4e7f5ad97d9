import { rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { makeScratchDir } from '@shared/test-kit/builds';
import { parseFlags } from '../flags';
import { chosenSteps } from '../steps/chosen-steps';
import { typeCheck } from '../verify/type-check';
import { verifyStep, type Report } from '../verify/verify-step';
import { requireBrowser } from './require-browser';

export async function run(args: string[]): Promise<number> {
  const steps = chosenSteps(parseFlags(args, ['step']).values.step);
  requireBrowser();

  const scratchDir = makeScratchDir('verify');
  process.env.WORKSHOP_CACHE = path.join(scratchDir, 'cache');
  const counts = { passed: 0, failed: 0 };
  const report: Report = (title, fault) => {
    counts[fault ? 'failed' : 'passed']++;
    console.log(fault ? `✗ ${title}\n${fault.replace(/^/gm, '    ')}` : `✓ ${title}`);
  };

  report(
    'every starter and right answer type-checks',
    await typeCheck(steps, path.join(scratchDir, 'types')),
  );
  async function takeSteps(): Promise<void> {
    for (let step = steps.shift(); step; step = steps.shift()) {
      const { number } = step;
      await verifyStep(step, scratchDir, (title, fault) => report(`${number}: ${title}`, fault));
    }
  }
  // A failing trial spends much of its time waiting, so even two cores can take two steps at once.
  await Promise.all(
    Array.from({ length: Math.max(2, Math.floor(availableParallelism() / 3)) }, takeSteps),
  );

  await rm(scratchDir, { recursive: true, force: true, maxRetries: 5 });
  console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
  return counts.failed === 0 ? 0 : 1;
}
