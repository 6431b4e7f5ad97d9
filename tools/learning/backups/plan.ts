// The one way in which files and records are replaced: all is worked out, then backed up, then written.
import { isDeepStrictEqual } from 'node:util';
import { display, type Step } from '@shared/workspace/steps';
import { progressListener } from '../progress/listener';
import { replaceProgress, type Records, type TaskRecord } from '../progress/progress';
import { UsageError } from '../../basics/usage-error';
import type { Backup } from './backups';
import { changedFiles, writeSnapshot, type Snapshot } from './exercise-files';

export interface Plan {
  exercises: { step: Step; before: Snapshot; after: Snapshot }[];
  /** Those of the whole course. */
  records: { before: Records; after: Records };
  backUp: () => Backup;
}

/** The ids of the tasks whose verdict or hints a plan changes. */
export function changedTasks({ records: { before, after } }: Plan): string[] {
  const shown = ({ passed, hints = 0 }: TaskRecord = {}): unknown => [passed, hints];
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((id) => !isDeepStrictEqual(shown(before[id]), shown(after[id])))
    .sort();
}

export function changesFiles({ exercises }: Plan): boolean {
  return exercises.some(({ before, after }) => changedFiles(before, after).length > 0);
}

/** Undefined if there was nothing to back up. */
export function followPlan(plan: Plan): Backup | undefined {
  const backup = needsBackup(plan) ? plan.backUp() : undefined;
  const { before, after } = plan.records;
  try {
    for (const each of plan.exercises)
      writeSnapshot(each.step.exerciseDir, each.before, each.after);
    if (!isDeepStrictEqual(before, after)) replaceProgress(after);
  } catch (error) {
    const whereabouts = backup ? `\nYour files as they were are in ${display(backup.dir)}.` : '';
    throw new UsageError(`Could not finish writing: ${(error as Error).message}${whereabouts}`);
  }
  if (changedTasks(plan).length > 0) progressListener?.onReplaced(before, after);
  return backup;
}

/**
 * An open page checks the starter straight after a reset. Those failures are worth no backup, or a
 * second reset would bury the one that matters.
 */
function needsBackup(plan: Plan): boolean {
  const { before } = plan.records;
  return (
    changesFiles(plan) || changedTasks(plan).some((id) => before[id]?.passed || before[id]?.hints)
  );
}
