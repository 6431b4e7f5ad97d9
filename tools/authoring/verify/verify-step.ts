import path from 'node:path';
import { formatFailure, runAlone } from '@shared/test-kit/session';
import type { Step } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { checkStep } from '../../learning/check/check-step';
import { readTasks } from '../../steps/tasks';
import { applyVariants, starterOf } from '../../steps/variants';
import { startBuildService } from './build-service';
import { claimsFor } from './claims';
import { lessonFaults } from './lesson';
import { missingMaterials, staleStarters } from './materials';
import { SIZED_STEPS, sizeFault } from './story-size';

export type Report = (title: string, fault: string | undefined) => void;

/** Every trial runs on a copy under `scratchDir`. Nothing in exercises/ is ever written or run. */
export async function verifyStep(
  step: Step,
  options: { scratchDir: string; skipsSolution: boolean },
  report: Report,
): Promise<void> {
  const dir = path.join(options.scratchDir, step.name);
  report('has all its materials', missingMaterials(step).join('\n') || undefined);
  report('the committed starter is up to date', staleStarters(step).join('\n') || undefined);
  report('the lesson agrees with the code', lessonFaults(step).join('\n') || undefined);
  if (SIZED_STEPS.includes(step.number)) report('its stated size is true', await sizeFault(step));

  const { url: buildService, stop } = await startBuildService();
  writeFiles(dir, starterOf(step));
  report('the starter starts', await startFault(dir, buildService));

  for (const { title, variants, tasks, test, judge } of claimsFor(step, options)) {
    writeFiles(dir, applyVariants(step, variants));
    const chosen = readTasks(step).filter(({ number }) => tasks?.includes(number) ?? true);
    report(title, judge(await checkStep(dir, { tasks: chosen, test, buildService })));
  }
  stop();
}

/** A starter either shows its app or says which task is not done yet. It never just breaks. */
async function startFault(dir: string, buildService: string): Promise<string | undefined> {
  const failure = await runAlone(
    dir,
    async ({ start }) => {
      const tab = await (await start()).open('/');
      await tab.sees(tab.page.getByRole('heading', { level: 1 }));
    },
    buildService,
  );
  const pointsAtTodo = failure?.kind === 'todo' && failure.problem?.excerpt?.includes('TODO');
  return failure && !pointsAtTodo ? formatFailure(failure) : undefined;
}
