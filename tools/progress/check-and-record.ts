import { stepOf } from '@shared/workspace/steps';
import { checkStep, type Selection, type TaskResult } from '../check/check-step';
import { fingerprintOf, updateProgress } from './progress';

/** Checks a step, and records the verdicts if it is an exercise. */
export async function checkAndRecord(
  dir: string,
  selection: Selection = {},
): Promise<TaskResult[]> {
  const step = stepOf(dir);
  // Taken first, so that a save during the check makes the record out of date and not wrong.
  const fingerprint = fingerprintOf(step);
  const results = await checkStep(dir, selection);
  if (dir === step.exerciseDir)
    updateProgress(
      Object.fromEntries(results.map(({ id, passed }) => [id, { passed, fingerprint }])),
    );
  return results;
}
