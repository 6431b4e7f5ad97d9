import path from 'node:path';
import { listSteps, type Step } from '@shared/workspace/steps';
import { readProgress, recordsOf, recordsOutside, type Records } from '../progress/progress';
import { makeCourseBackup, type Backup } from './backups';
import { reset } from './changes';
import { takeSnapshot, type Snapshot } from './exercise-files';
import type { Plan } from './plan';

/** Every starter, and no verdicts or hints. */
export function planCourseReset(): Plan {
  return planFor('workshop:reset', (step, current) => reset(step).apply(current), {});
}

/** A step that the workshop has gained since the backup stays as it is. */
export function planCourseRestore({ number, dir, steps = [], tasks = {} }: Backup): Plan {
  const gained = listSteps().filter((step) => !steps.includes(step.number));
  const records = recordsOutside(gained, tasks);
  for (const step of gained) Object.assign(records, recordsOf(step, readProgress()));

  const filesOf = (step: Step, current: Snapshot): Snapshot =>
    steps.includes(step.number) ? takeSnapshot(path.join(dir, step.number)) : current;
  return planFor(`workshop:restore --backup=${number}`, filesOf, records);
}

function planFor(
  name: string,
  filesOf: (step: Step, current: Snapshot) => Snapshot,
  records: Records,
): Plan {
  const exercises = listSteps().map((step) => {
    const before = takeSnapshot(step.exerciseDir);
    return { step, before, after: filesOf(step, before) };
  });
  const snapshots = new Map(exercises.map(({ step, before }) => [step.number, before]));
  return {
    exercises,
    records: { before: readProgress(), after: records },
    backUp: () => makeCourseBackup(snapshots, name),
  };
}
