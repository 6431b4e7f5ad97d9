import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { removeScratch } from '@shared/harness/scratch';
import { forkProgram } from '@shared/harness/start/fork-program';
import { makeScratchDir } from '@shared/test-kit/builds';
import type { BuildChoice } from '@shared/test-kit/resources';
import { ROOT } from '@shared/workspace/steps';
import type { TaskResult } from '../check/check-step';
import { writeAtomically } from '../progress/json-store';
import type { Task } from '../../steps/tasks';

export interface StandingCheck {
  isReady: () => boolean;
  /** Resolves when the check is over, or has been stopped. A task may be reported twice. */
  go: (firstTask: string, onResult: (result: TaskResult) => void) => Promise<unknown>;
  stop: () => Promise<unknown>;
}

/** Starts a check that warms up and then waits. It runs once, so no verdict can leak into the next. */
export function standingCheck(dir: string, tasks: Task[], builds: BuildChoice[]): StandingCheck {
  const scratch = makeScratchDir('watch');
  const standby = {
    builds,
    readyFile: path.join(scratch, 'ready'),
    goFile: path.join(scratch, 'go'),
  };
  const child = forkProgram(
    new URL('./check-process.ts', import.meta.url),
    [JSON.stringify({ dir, tasks, standby })],
    {
      cwd: ROOT,
      env: {
        ...process.env,
        NODE_ENV: undefined,
        WORKSHOP_SCRATCH: scratch,
        WORKSHOP_WATCH_SCRATCH: scratch,
      },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    },
  );
  const ended = once(child, 'close'); // Unlike 'exit', this comes after its last message.
  const cleaned = ended.then(() => removeScratch(scratch));

  return {
    isReady: () => existsSync(standby.readyFile),
    go(firstTask, onResult) {
      child.on('message', (results: TaskResult[]) => results.forEach(onResult));
      writeAtomically(standby.goFile, firstTask);
      return ended;
    },
    stop: () => (child.kill('SIGKILL'), cleaned),
  };
}
