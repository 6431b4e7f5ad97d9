import { parseFlags } from '../../basics/flags';
import { readStatus, type TaskStatus } from '../progress/status';

const MARKS = { passed: '✓', failed: '✗', unchecked: '·' };

const isGiven = ({ state, usedSolve }: TaskStatus): boolean => state === 'passed' && usedSolve;

export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, [], ['json']);
  const steps = readStatus();
  if (values.json !== undefined) {
    console.log(JSON.stringify({ version: 1, steps }));
    return 0;
  }

  for (const { number, title, tasks } of steps) {
    const marks = tasks.map((task) => (isGiven(task) ? 's' : MARKS[task.state])).join(' ');
    const note = tasks.some(({ isStale }) => isStale) ? '  (edited since its last check)' : '';
    console.log(`${number}  ${marks.padEnd(10)} ${title}${note}`);
  }
  const all = steps.flatMap(({ tasks }) => tasks);
  const given = all.some(isGiven) ? '  s passed with solve' : '';
  console.log(
    `\n${all.filter(({ state }) => state === 'passed').length} of ${all.length} tasks done.  ✓ passed${given}  ✗ failed  · not checked`,
  );
  return 0;
}
