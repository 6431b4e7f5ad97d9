// A process stuck in a loop cannot report that itself, so a second thread watches it.
import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { setInterval } from 'node:timers'; // Not the global one, which a test watches.
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const BEAT_MS = 200;

/** @typedef {{ cpuSeconds: number, reportFile: string }} Limits */

/**
 * Kills this process once it has used `cpuSeconds` without turning its event loop, and leaves the
 * stack trace in `reportFile`. Counting CPU time spares a busy machine and a paused debugger.
 * @param {Limits} limits
 * @returns {void}
 */
export function startWatchdog(limits) {
  const beats = new Int32Array(new SharedArrayBuffer(4));
  setInterval(() => Atomics.add(beats, 0, 1), BEAT_MS).unref();
  const options = {
    workerData: { watchdog: { ...limits, beats } },
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 1 },
  };
  new Worker(new URL(import.meta.url), options).unref();
}

/**
 * @param {Limits & { beats: Int32Array }} watched
 * @returns {void}
 */
function watch({ beats, cpuSeconds, reportFile }) {
  let last = { beat: -1, usage: process.cpuUsage() };
  const timer = setInterval(() => {
    const beat = Atomics.load(beats, 0);
    if (beat !== last.beat) last = { beat, usage: process.cpuUsage() };
    if (process.cpuUsage(last.usage).user < cpuSeconds * 1e6) return;
    clearInterval(timer);
    void mainThreadStack().then((stack) => {
      try {
        writeFileSync(reportFile, stack);
      } finally {
        process.kill(process.pid, 'SIGKILL');
      }
    });
  }, BEAT_MS);
}

/** @returns {Promise<string>} Empty if the thread is in native code, where it cannot be paused. */
function mainThreadStack() {
  return new Promise((resolve) => {
    setTimeout(resolve, 3000, '');
    const urls = new Map();
    const session = new Session();
    session.connectToMainThread();
    session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
    session.on('Debugger.paused', ({ params }) => {
      const frames = params.callFrames.map(
        ({ location: { scriptId, lineNumber, columnNumber = 0 } }) =>
          `    at ${urls.get(scriptId)}:${lineNumber + 1}:${columnNumber + 1}`,
      );
      resolve(frames.join('\n'));
    });
    session.post('Debugger.enable');
    session.post('Debugger.pause');
  });
}

if (!isMainThread && workerData?.watchdog) watch(workerData.watchdog);
