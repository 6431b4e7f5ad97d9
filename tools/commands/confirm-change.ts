import { display } from '@shared/workspace/steps';
import { ask } from '../ask';
import { carryOut, filesChangedBy, type Change } from '../backups/changes';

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
  if (!hasSaidYes && !(await agrees())) {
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

async function agrees(): Promise<boolean> {
  const answer = await ask(
    'Your version is backed up first. Go ahead? [y/N] ',
    'There is no terminal to ask in, so nothing was changed. Add --yes to go ahead.',
  );
  return /^y(es)?$/i.test(answer);
}
