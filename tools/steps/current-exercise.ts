import { statSync } from 'node:fs';
import path from 'node:path';
import { listSteps, ROOT } from '@shared/workspace/steps';
import { UsageError } from '../basics/usage-error';
import { differingFiles, readOtherFiles, readStepFiles } from './step-files';
import { starterOf } from './variants';

/** The folder that a command was given, or else the exercise edited last. */
export function chooseStepDir(argument: string | undefined): string {
  if (argument === undefined) return lastEditedExercise();
  const dir = path.resolve(ROOT, argument);
  if (listSteps().some(({ name }) => name === path.basename(dir))) return dir;
  throw new UsageError(
    `"${argument}" is not the folder of a step. Name its project, as in: npx nx test exercise-03`,
  );
}

/** A checkout gives every file a new timestamp, so only files that differ from the starter count. */
function lastEditedExercise(): string {
  const steps = listSteps();
  const edits = steps.flatMap((step) => {
    const edited = differingFiles(readStepFiles(step.exerciseDir), starterOf(step));
    const added = readOtherFiles(step.exerciseDir).map(([file]) => file);
    return [...edited, ...added].flatMap((file) => {
      const stats = statSync(path.join(step.exerciseDir, file), { throwIfNoEntry: false });
      return stats ? { step, time: stats.mtimeMs } : [];
    });
  });
  return (edits.sort((a, b) => b.time - a.time)[0]?.step ?? steps[0]!).exerciseDir;
}
