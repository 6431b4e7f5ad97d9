import type { ChildProcess, ForkOptions } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { RawError } from './problem';
import { forkProgram } from './start/fork-program';

const WINDOWS_CTRL_C = 0xc000013a;

export interface Child {
  process: ChildProcess;
  stop: () => Promise<void>;
}

const running = new Set<ChildProcess>();

/**
 * A child ends when its parent has gone, but only once it looks up from its work. Until then it could
 * write into a folder that the parent has just removed.
 */
export function killAllChildren(): void {
  for (const child of running) child.kill('SIGKILL');
}

/** Forks a script that runs a learner's code. `onDeath` says why, if it ends without `stop`. */
export function startChild(
  script: URL,
  argument: object,
  options: ForkOptions & { name: string; onDeath: (error: RawError) => void },
): Child {
  const reportFile = newLoopReportFile();
  const child = forkProgram(script, [JSON.stringify({ ...argument, reportFile })], options);
  let isStopping = false;
  running.add(child);

  const closed = once(child, 'close').then(([code, signal]) => {
    running.delete(child);
    const loop = takeLoopReport(reportFile, options.name);
    // Ctrl-C reaches every process in the terminal, and is no fault of the code.
    if (isStopping || signal === 'SIGINT' || code === WINDOWS_CTRL_C) return;
    options.onDeath(
      loop ?? { message: `The ${options.name} process ended (${signal ?? `exit code ${code}`}).` },
    );
  });

  return {
    process: child,
    stop() {
      isStopping = true;
      child.kill('SIGKILL');
      return closed;
    },
  };
}

export function newLoopReportFile(): string {
  return path.join(tmpdir(), `rsc-loop-${randomUUID()}.txt`);
}

/** Reads what the watchdog left behind, if it ended the process. */
export function takeLoopReport(reportFile: string, name: string): RawError | undefined {
  if (!existsSync(reportFile)) return undefined;
  const stack = readFileSync(reportFile, 'utf8');
  unlinkSync(reportFile);
  return { message: `The ${name} was stuck in an endless loop, and was stopped.`, stack };
}
