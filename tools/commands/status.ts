import { parseFlags } from '../flags';
import { readStatus } from '../progress/status';

const MARKS = { passed: '✓', failed: '✗', unchecked: '·' };

export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, [], ['json']);
  const steps = readStatus();
  if (values.json !== undefined) {
    console.log(JSON.stringify({ version: 1, steps }));
    return 0;
  }

  for (const { number, title, tasks } of steps) {
    const marks = tasks.map(({ state }) => MARKS[state]).join(' ');
    const note = tasks.some(({ isStale }) => isStale) ? '  (edited since its last check)' : '';
    console.log(`${number}  ${marks.padEnd(10)} ${title}${note}`);
  }
  const all = steps.flatMap(({ tasks }) => tasks);
  console.log(
    `\n${all.filter(({ state }) => state === 'passed').length} of ${all.length} tasks done.  ✓ passed  ✗ failed  · not checked`,
  );
  return 0;
}
