import { display, stepOf } from '@shared/workspace/steps';
import { formatVerdict } from '../check/format-verdict';
import { parseFlags } from '../flags';
import { checkAndRecord } from '../progress/check-and-record';
import { chooseStepDir } from '../steps/current-exercise';
import { findTask } from '../steps/tasks';
import { requireBrowser } from './require-browser';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(args, ['task']);
  const dir = chooseStepDir(positional);
  const tasks = values.task === undefined ? undefined : [findTask(stepOf(dir), values.task)];
  requireBrowser();

  console.log(`Checking ${display(dir)}…\n`);
  const results = await checkAndRecord(dir, { tasks });
  console.log(formatVerdict(dir, results, tasks === undefined));
  return results.every(({ passed }) => passed) ? 0 : 1;
}
