// Progress knows nothing of classes. The command line gives it a listener, which tells the board.
import type { Step } from '@shared/workspace/steps';
import type { TaskResult } from '../check/check-step';
import type { Records } from './progress';

export interface ProgressListener {
  /** `records` is what has just been stored for these tasks. */
  onResults: (step: Step, results: TaskResult[], records: Records) => void;
  onHint: (task: string, rung: number) => void;
  /** After a reset or a restore. */
  onReplaced: (before: Records, after: Records) => void;
  /** What else a learner should know before they agree to that. */
  warningBeforeReplacing: () => string | undefined;
}

export let progressListener: ProgressListener | undefined;

export function listenToProgress(listener: ProgressListener): void {
  progressListener = listener;
}
