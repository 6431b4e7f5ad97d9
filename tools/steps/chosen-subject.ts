import { stepOf, type Step } from '@shared/workspace/steps';
import { UsageError } from '../basics/usage-error';
import { chooseStepDir } from './current-exercise';

/** The whole course with `--all`, and otherwise the step in this folder or the one edited last. */
export function chosenSubject(folder: string | undefined, isAll: boolean): Step | 'course' {
  if (!isAll) return stepOf(chooseStepDir(folder));
  if (folder === undefined) return 'course';
  throw new UsageError(
    `This acts on the whole course, so it cannot take "${folder}". For one step, use its project, as in exercise-03. Nothing was changed.`,
  );
}
