// An app with no timer, no request on its way and no work in hand will not change by itself. A test
// that sees this need not wait any longer. Where it cannot see that, it waits as `patience.ts` says.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { watchLoad } from './machine-load';

/**
 * Undefined if the app is busy, or if there is no telling. Otherwise a stamp, which is the same
 * the next time only if nothing has happened in between.
 */
export type Probe = () => Promise<string | undefined>;

const LOOK_EVERY_MS = 200;
// Bytes between two processes belong to neither, so one look proves too little. On a machine that is
// flat out they take longer, and a look counts for less.
const LOOKS = 5;
const LOOKS_WHEN_FLAT_OUT = 12;

const probes = new AsyncLocalStorage<Probe>();

/** The waits inside `test` look at its app through `probe`. */
export function withProbe<Result>(probe: Probe, test: () => Result): Result {
  return probes.run(probe, test);
}

/** Resolves once the app of the current test is idle. Outside a test it never does. */
export async function appIsIdle(signal: AbortSignal): Promise<void> {
  const probe = probes.getStore();
  if (!probe) return new Promise(() => {});

  const wasFlatOut = watchLoad();
  let last: string | undefined;
  for (let certainty = 0; certainty < 1;) {
    await sleep(LOOK_EVERY_MS, undefined, { signal });
    const stamp = await probe();
    const weight = 1 / (wasFlatOut() ? LOOKS_WHEN_FLAT_OUT : LOOKS);
    certainty = stamp !== undefined && stamp === last ? certainty + weight : 0;
    last = stamp;
  }
}

/** The stamp of several parts together. They are looked at in turn, until one is busy. */
export async function stampOfAll(parts: Probe[]): Promise<string | undefined> {
  const stamps: string[] = [];
  for (const part of parts) {
    const stamp = await part();
    if (stamp === undefined) return undefined;
    stamps.push(stamp);
  }
  return parts.length > 0 ? stamps.join() : undefined;
}
