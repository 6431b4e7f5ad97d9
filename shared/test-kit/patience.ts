import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

// A test never sleeps to let something happen. It waits for it, and these say when to give up.
// Time in which the machine is flat out does not count, so a slow laptop gets no false verdict.
const QUIET_MS = 5_000;
const LONGEST_MS = 25_000;
const TICK_MS = 250;

/** Something that a test waited for did not happen. */
export class GaveUp extends Error {}

/** Resolves as `promise` does, or fails with `message`. */
export async function within<Value>(
  promise: PromiseLike<Value>,
  message: string | (() => string),
): Promise<Value> {
  const settled = new AbortController();
  const giveUp = runOut(settled.signal).then(() => {
    throw new GaveUp(typeof message === 'string' ? message : message());
  });
  try {
    return await Promise.race([promise, giveUp]);
  } finally {
    settled.abort();
  }
}

/** Resolves once `condition` holds, or fails with `message`. */
export async function until(
  condition: () => unknown,
  message: string | (() => string),
): Promise<void> {
  let isWaiting = true;
  async function poll(): Promise<void> {
    // Less and less often: looking at a page is work for the browser too.
    for (let looks = 1; isWaiting && !(await condition()); looks++)
      await sleep(Math.min(15 * looks, 400));
  }
  await within(poll(), message).finally(() => (isWaiting = false));
}

async function runOut(signal: AbortSignal): Promise<void> {
  let quiet = 0;
  let before = cpuTimes();
  for (let waited = 0; quiet < QUIET_MS && waited < LONGEST_MS; waited += TICK_MS) {
    await sleep(TICK_MS, undefined, { signal });
    const now = cpuTimes();
    const isFlatOut = now.idle - before.idle < 0.2 * (now.total - before.total);
    if (!isFlatOut) quiet += TICK_MS;
    before = now;
  }
}

function cpuTimes(): { idle: number; total: number } {
  const times = cpus().map((cpu) => cpu.times);
  return {
    idle: times.reduce((sum, { idle }) => sum + idle, 0),
    total: times.reduce((sum, { idle, user, sys, nice }) => sum + idle + user + sys + nice, 0),
  };
}
