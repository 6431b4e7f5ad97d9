import { styleText } from 'node:util';
import { diffToPreviousStep, diffToSolution } from '../../steps/diffs';
import { parseStepFlags } from '../../steps/step-flags';

const COLORS = { '-': 'red', '+': 'green', '@': 'cyan' } as const;

export async function run(args: string[]): Promise<number> {
  const { step, task, values } = parseStepFlags(args, [], ['previous']);
  const isToPrevious = values.previous !== undefined;
  const diffs = isToPrevious ? diffToPreviousStep(step) : diffToSolution(step, task);

  if (diffs.length === 0) console.log('Your code is the same as the solution.');
  else
    console.log(
      isToPrevious ? `- earlier steps, + solution ${step.number}` : '- yours, + the solution',
    );
  for (const { file, lines } of diffs) {
    console.log(`\n${styleText('bold', file)}`);
    for (const line of lines) {
      const color = COLORS[line[0] as keyof typeof COLORS];
      console.log(color ? styleText(color, line) : line);
    }
  }
  return 0;
}
