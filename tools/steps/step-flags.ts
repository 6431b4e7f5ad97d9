import { stepOf, type Step } from '@shared/workspace/steps';
import { parseFlags, type Flags } from '../basics/flags';
import { chooseStepDir } from './current-exercise';
import { findTask, type Task } from './tasks';

/** For a command that acts on one step, and that `--task` can narrow. */
export function parseStepFlags<Name extends string>(
  args: string[],
  names: Name[] = [],
  switches: Name[] = [],
): { dir: string; step: Step; task?: Task; values: Flags<Name>['values'] } {
  const { positional, values } = parseFlags<Name | 'task'>(args, ['task', ...names], switches);
  const dir = chooseStepDir(positional);
  const step = stepOf(dir);
  return {
    dir,
    step,
    values,
    task: values.task === undefined ? undefined : findTask(step, values.task),
  };
}
