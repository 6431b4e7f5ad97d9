// Runs before the tests of a check, in their process.
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll } from 'vitest';
import { killAllChildren } from '@shared/harness/child';
import { removeScratch } from '@shared/harness/scratch';
import { startWatchdog } from '@shared/harness/watchdog.mjs';
import { closeSharedBrowser } from '@shared/test-kit/browser';
import { keepTempFilesIn } from './private-temp';

const CLOSING_MS = 3000;
const { WORKSHOP_SCRATCH, WORKSHOP_LOOP_REPORT, WORKSHOP_WATCH_SCRATCH } = process.env;

keepTempFilesIn(WORKSHOP_SCRATCH!);
afterAll(closeSharedBrowser);

// Some tests call the learner's functions directly, so this process needs a watchdog too.
startWatchdog({ cpuSeconds: 8, reportFile: WORKSHOP_LOOP_REPORT! });

// Watch mode ends a check that a newer save has overtaken, by ending this process's parent.
// Vitest would then exit at its next message, before anything had been tidied up.
process.removeAllListeners('error').on('error', () => {});
process.on('disconnect', async () => {
  await Promise.race([closeSharedBrowser(), sleep(CLOSING_MS)]);
  killAllChildren();
  process.emit('exit', 1); // For Playwright, if a test has started another browser meanwhile.
  removeScratch(WORKSHOP_WATCH_SCRATCH ?? WORKSHOP_SCRATCH!);
  process.kill(process.pid, 'SIGKILL');
});
