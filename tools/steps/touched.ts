import type { Step } from '@shared/workspace/steps';
import { isPractice } from './practice';
import { regionBodies } from './regions';
import { readStepFiles, type Files } from './step-files';
import { starterOf } from './variants';

/** Whether the learner has begun a task: its code differs from the starter's in more than spacing. */
export function isTouched(step: Step, task: number): boolean {
  const [mine, starter] = [readStepFiles(step.exerciseDir), starterOf(step)];
  const regionsIn = (files: Files): string =>
    [...starter.keys()].flatMap((file) => regionBodies(files.get(file) ?? '', task)).join();
  const codeIn = (files: Files): string =>
    isPractice(step) ? [...files.values()].sort().join() : regionsIn(files);
  return codeIn(mine).replace(/\s/g, '') !== codeIn(starter).replace(/\s/g, '');
}
