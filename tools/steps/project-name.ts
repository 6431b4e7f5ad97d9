import { stepOf } from '@shared/workspace/steps';

/** The Nx project of a step's folder, such as "exercise-03". */
export function projectName(dir: string): string {
  const step = stepOf(dir);
  return `${dir === step.solutionDir ? 'solution' : 'exercise'}-${step.number}`;
}
