import { listSteps } from '@shared/workspace/steps';
import { titleOf } from '../../steps/lessons';
import { readTasks } from '../../steps/tasks';
import { fingerprintOf, isVerdictFor } from './fingerprint';
import { readProgress } from './progress';

export interface TaskStatus {
  id: string;
  title: string;
  /** The last verdict. */
  state: 'passed' | 'failed' | 'unchecked';
  /** The exercise has been edited since that verdict. */
  isStale: boolean;
  hintsUsed: number;
  /** `solve` wrote its answer. */
  usedSolve: boolean;
}

export interface StepStatus {
  number: string;
  name: string;
  title: string;
  tasks: TaskStatus[];
}

export function readStatus(): StepStatus[] {
  const progress = readProgress();
  return listSteps().map((step) => {
    const fingerprint = fingerprintOf(step);
    const tasks = readTasks(step).map(({ id, title }): TaskStatus => {
      const record = progress[id] ?? {};
      const { passed, hints = 0, usedSolve = false } = record;
      const state = passed === undefined ? 'unchecked' : passed ? 'passed' : 'failed';
      const isStale = record.fingerprint !== undefined && !isVerdictFor(record, fingerprint);
      return { id, title, state, isStale, hintsUsed: hints, usedSolve };
    });
    return { number: step.number, name: step.name, title: titleOf(step), tasks };
  });
}
