import { wholeNumber } from '../../basics/flags';
import { takeHint } from '../progress/hints';
import { readProgress } from '../progress/progress';
import { readTasks } from '../../steps/tasks';
import { parseStepFlags } from '../../steps/step-flags';

export async function run(args: string[]): Promise<number> {
  const { step, values, task: chosen } = parseStepFlags(args, ['rung']);
  const progress = readProgress();
  const task = chosen ?? readTasks(step).find(({ id }) => !progress[id]?.passed);
  if (!task) {
    console.log(`Every task of step ${step.number} passes. Add --task=N to see its hints anyway.`);
    return 0;
  }

  const { id, number, title, hints } = task;
  const rung = takeHint(task, wholeNumber('rung', values.rung, 1, hints.length));
  console.log(`${id} ${title}\n`);
  hints
    .slice(0, rung)
    .forEach((hint, index) => console.log(`Hint ${index + 1} of ${hints.length}: ${hint}\n`));
  const next =
    rung < hints.length
      ? 'More: npx nx run exercise-NN:hint'
      : 'Still stuck? npx nx run exercise-NN:diff';
  console.log(`${next.replace('NN', step.number)} --task=${number}`);
  return 0;
}
