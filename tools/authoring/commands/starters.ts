import { existsSync, readFileSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { display, STATE_DIR } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { parseFlags } from '../../basics/flags';
import { writeAtomically } from '../../learning/progress/json-store';
import { chosenSteps } from '../../steps/chosen-steps';
import { differingFiles, readStepFiles } from '../../steps/step-files';
import { starterOf } from '../../steps/variants';

/** For authors: writes each starter from its solution. Whatever it replaces is backed up first. */
export async function run(args: string[]): Promise<number> {
  const steps = chosenSteps(parseFlags(args, ['step']).values.step);
  const backupDir = path.join(STATE_DIR, 'replaced', new Date().toISOString().replaceAll(':', '-'));

  for (const step of steps) {
    const starter = starterOf(step);
    for (const file of differingFiles(starter, readStepFiles(step.exerciseDir))) {
      const target = path.join(step.exerciseDir, file);
      if (existsSync(target))
        writeAtomically(path.join(backupDir, display(target)), readFileSync(target));

      const text = starter.get(file);
      if (text === undefined) unlinkSync(target);
      else writeFiles(step.exerciseDir, [[file, text]]);
      console.log(`${text === undefined ? 'Removed' : 'Wrote'} ${display(target)}`);
    }
  }
  console.log('The starters are up to date.');
  if (existsSync(backupDir))
    console.log(`To undo this, copy back the files in ${display(backupDir)}`);
  return 0;
}
