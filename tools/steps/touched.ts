import type { Step } from '@shared/workspace/steps';
import { regionBodies } from './regions';
import { readStepFiles, type Files } from './step-files';
import { starterOf } from './variants';

/** Whether the learner has begun a task: its code differs from the starter's in more than spacing. */
export function isTouched(step: Step, task: number): boolean {
  const [mine, starter] = [readStepFiles(step.exerciseDir), starterOf(step)];
  const regionsIn = (files: Files): string =>
    [...starter.keys()].flatMap((file) => regionBodies(files.get(file) ?? '', task)).join();
  // A practice project has no regions, so any of its code counts.
  const codeIn = regionsIn(starter)
    ? regionsIn
    : (files: Files): string => [...files.values()].sort().join();
  return codeIn(mine).replace(/\s/g, '') !== codeIn(starter).replace(/\s/g, '');
}
