import path from 'node:path';
import { encodingProblem } from '@shared/harness/problem';
import { display, type Step } from '@shared/workspace/steps';
import { isPractice } from '../steps/practice';
import { regionBodies } from '../steps/regions';
import { normalize, readStepFiles, type Files } from '../steps/step-files';
import type { Task } from '../steps/tasks';
import { starterOf } from '../steps/variants';
import { UsageError } from '../usage-error';
import { listBackups, makeBackup, readBackup, type Backup } from './backups';
import { changedFiles, takeSnapshot, writeSnapshot, type Snapshot } from './exercise-files';
import { spliceTask } from './splice-task';

/** Something that can be done to an exercise. It is worked out anew from the files of the moment. */
export interface Change {
  step: Step;
  /** Such as "reset --task=2". */
  name: string;
  apply: (current: Snapshot) => Snapshot;
}

/** Writes the solution. Files that the learner made stay. */
export function solve(step: Step, task?: Task): Change {
  const model = readStepFiles(step.solutionDir);
  if (task) return oneTask('solve', step, task, model);
  return {
    step,
    name: 'solve',
    apply: (current) => new Map([...current, ...asSnapshot(model, current)]),
  };
}

/** Writes the starter. For a whole step, files that the learner made go too. */
export function reset(step: Step, task?: Task): Change {
  const model = starterOf(step);
  return task
    ? oneTask('reset', step, task, model)
    : { step, name: 'reset', apply: (current) => asSnapshot(model, current) };
}

/** Puts back a backup: by default the newest. */
export function restore(step: Step, number?: number): Change {
  const backups = listBackups(step);
  const backup = number === undefined ? backups[0] : backups.find((each) => each.number === number);
  if (!backup) {
    throw new UsageError(
      backups.length === 0
        ? `Step ${step.number} has no backups yet. solve and reset make one each.`
        : `Step ${step.number} has no backup ${number}. See them with --list.`,
    );
  }
  return { step, name: `restore --backup=${backup.number}`, apply: () => readBackup(backup) };
}

export function filesChangedBy({ step, apply }: Change): string[] {
  const current = takeSnapshot(step.exerciseDir);
  return changedFiles(current, apply(current));
}

/** Backs up, and only then writes. Undefined if there was nothing to change. */
export function carryOut({ step, name, apply }: Change): Backup | undefined {
  const current = takeSnapshot(step.exerciseDir);
  const next = apply(current);
  if (changedFiles(current, next).length === 0) return undefined;

  const backup = makeBackup(step, current, name);
  try {
    writeSnapshot(step.exerciseDir, current, next);
  } catch (error) {
    throw new UsageError(
      `Could not finish writing: ${(error as Error).message}\nYour files as they were are in ${display(backup.dir)}.`,
    );
  }
  return backup;
}

/** A file that differs only in its line endings is left as it is. */
function asSnapshot(files: Files, current: Snapshot): Snapshot {
  return new Map(
    [...files].map(([file, text]) => [
      file,
      normalize(current.get(file)?.toString() ?? '') === text
        ? current.get(file)!
        : Buffer.from(text),
    ]),
  );
}

function oneTask(verb: string, step: Step, task: Task, model: Files): Change {
  if (isPractice(step)) {
    throw new UsageError(
      `Step ${step.number} is a practice project, so there is no telling where task ${task.id} is in your files.\nNothing was changed. Without --task, ${verb} replaces the whole step, after a backup.`,
    );
  }
  function apply(current: Snapshot): Snapshot {
    const next = new Map(current);
    for (const [file, text] of model) {
      if (regionBodies(text, task.number).length === 0) continue;
      const place = display(path.join(step.exerciseDir, file));
      const bytes = current.get(file);
      const unreadable = bytes && encodingProblem(place, bytes);
      const spliced =
        bytes && !unreadable ? spliceTask(bytes.toString(), text, task.number) : undefined;
      if (spliced === undefined) {
        const reason =
          unreadable?.message ??
          (bytes
            ? `Its "#region task ${task.number}" and "#endregion" comments are missing or out of step.`
            : 'The file is gone.');
        throw new UsageError(
          `Cannot tell where task ${task.id} is in ${place}. ${reason}\nNothing was changed. Without --task, ${verb} replaces the whole step, after a backup.`,
        );
      }
      next.set(file, Buffer.from(spliced));
    }
    return next;
  }
  return { step, name: `${verb} --task=${task.number}`, apply };
}
