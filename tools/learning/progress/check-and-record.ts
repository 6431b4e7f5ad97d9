import { stepOf } from '@shared/workspace/steps';
import { checkStep, type Selection, type TaskResult } from '../check/check-step';
import { fingerprintOf } from './fingerprint';
import { recordResults } from './record-results';

/** Checks a step, and records the verdicts if it is an exercise. */
export async function checkAndRecord(
  dir: string,
  selection: Selection = {},
): Promise<TaskResult[]> {
  // Taken first, so that a save during the check makes the record out of date and not wrong.
  const fingerprint = fingerprintOf(stepOf(dir));
  const results = await checkStep(dir, selection);
  recordResults(dir, results, fingerprint);
  return results;
}
