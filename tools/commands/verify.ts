import { rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { makeScratchDir } from '@shared/test-kit/builds';
import { listSteps } from '@shared/workspace/steps';
import { parseFlags } from '../flags';
import { UsageError } from '../usage-error';
import { typeCheck } from '../verify/type-check';
import { verifyStep, type Report } from '../verify/verify-step';
import { requireBrowser } from './require-browser';

export async function run(args: string[]): Promise<number> {
  const wanted = parseFlags(args, ['step'])
    .values.step?.split(',')
    .map((text) => text.padStart(2, '0'));
  const unknown = wanted?.find((number) => !listSteps().some((step) => step.number === number));
  if (unknown) throw new UsageError(`There is no step ${unknown}.`);
  const steps = listSteps().filter(({ number }) => wanted?.includes(number) ?? true);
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
