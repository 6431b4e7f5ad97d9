import { createInterface } from 'node:readline/promises';
import { display } from '@shared/workspace/steps';
import { carryOut, filesChangedBy, type Change } from '../backups/changes';
import { UsageError } from '../usage-error';

/** Says what would change, asks, and does it. Resolves to the exit code. */
export async function confirmAndCarryOut(change: Change, hasSaidYes: boolean): Promise<number> {
  const files = filesChangedBy(change);
  if (files.length === 0) {
    console.log('There is nothing to change.');
    return 0;
  }
  console.log(
    `${change.name} changes these files in ${display(change.step.exerciseDir)}:\n  ${files.join('\n  ')}\n`,
  );
  if (!hasSaidYes && !(await ask('Your version is backed up first. Go ahead? [y/N] '))) {
    console.log('Nothing was changed.');
    return 1;
  }
  const backup = carryOut(change);
  if (backup)
    console.log(
      `Done. To undo it: npx nx run exercise-${change.step.number}:restore --backup=${backup.number}`,
    );
  return 0;
}

async function ask(question: string): Promise<boolean> {
  if (!process.stdin.isTTY)
    throw new UsageError(
      'There is no terminal to ask in, so nothing was changed. Add --yes to go ahead.',
    );
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(question).catch(() => '');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
