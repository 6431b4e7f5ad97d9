import { stepOf } from '@shared/workspace/steps';
import { parseFlags, wholeNumber } from '../flags';
import { chooseStepDir } from '../steps/current-exercise';
import { findTask, readTasks } from '../steps/tasks';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(args, ['task', 'rung']);
  const step = stepOf(chooseStepDir(positional));
  const command = `npx nx run exercise-${step.number}:hint`;

  if (values.task === undefined) {
    console.log('Which task?\n');
    for (const { id, number, title } of readTasks(step))
      console.log(`${id} ${title}\n  ${command} --task=${number}`);
    return 0;
  }

  const { id, number, title, hints } = findTask(step, values.task);
  const rung = wholeNumber('rung', values.rung, 1, hints.length) ?? 1;
  console.log(`${id} ${title}\n\nHint ${rung} of ${hints.length}: ${hints[rung - 1]}`);
  if (rung < hints.length) console.log(`\nMore: ${command} --task=${number} --rung=${rung + 1}`);
  return 0;
}
