import { availableParallelism } from 'node:os';
import path from 'node:path';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { parseFlags } from '../../basics/flags';
import { chosenSteps } from '../../steps/chosen-steps';
import { docFaults, shellFaults } from '../verify/docs';
import { typeCheck } from '../verify/type-check';
import { verifyStep, type Report } from '../verify/verify-step';
import { requireBrowser } from '../../basics/require-browser';

export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, ['step'], ['skip-solutions']);
  const steps = chosenSteps(values.step);
  const skipsSolution = values['skip-solutions'] !== undefined;
  requireBrowser();

  const scratchDir = makeScratchDir('verify');
  process.env.WORKSHOP_CACHE = path.join(scratchDir, 'cache');
  const counts = { passed: 0, failed: 0 };
  const report: Report = (title, fault) => {
    counts[fault ? 'failed' : 'passed']++;
    console.log(fault ? `✗ ${title}\n${fault.replace(/^/gm, '    ')}` : `✓ ${title}`);
  };

  if (values.step === undefined) {
    report('the links and commands in the docs exist', docFaults().join('\n') || undefined);
    report('every command works as pasted', (await shellFaults()).join('\n') || undefined);
  }
  report(
    'every starter and right answer type-checks',
    await typeCheck(steps, path.join(scratchDir, 'types')),
  );
  async function takeSteps(): Promise<void> {
    for (let step = steps.shift(); step; step = steps.shift()) {
      const { number } = step;
      await verifyStep(step, { scratchDir, skipsSolution }, (title, fault) =>
        report(`${number}: ${title}`, fault),
      );
    }
  }
  // A failing trial spends much of its time waiting, so even two cores can take two steps at once.
  await Promise.all(
    Array.from({ length: Math.max(2, Math.floor(availableParallelism() / 3)) }, takeSteps),
  );

  removeScratch(scratchDir);
  console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
  return counts.failed === 0 ? 0 : 1;
}
