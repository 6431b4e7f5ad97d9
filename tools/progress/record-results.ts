import { stepOf } from '@shared/workspace/steps';
import type { TaskResult } from '../check/check-step';
import { tellClass } from '../class/learner/tell-class';
import { LIMITS } from '../class/protocol';
import { isTouched } from '../steps/touched';
import { updateProgress } from './progress';

/** Only an exercise's verdicts are a learner's. `fingerprint` is from before the check began. */
export function recordResults(dir: string, results: TaskResult[], fingerprint: string): void {
  const step = stepOf(dir);
  if (dir !== step.exerciseDir) return;
  updateProgress(
    Object.fromEntries(results.map(({ id, passed }) => [id, { passed, fingerprint }])),
  );
  tellClass(() =>
    results.map(({ id, number, passed, test }) => ({
      type: 'result',
      task: id,
      state: passed ? 'passed' : isTouched(step, number) ? 'failed' : 'untouched',
      test: test?.slice(0, LIMITS.textLength),
    })),
  );
}
