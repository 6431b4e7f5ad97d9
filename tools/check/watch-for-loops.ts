// Some tests call the learner's functions directly, so the test process needs a watchdog too.
import { startWatchdog } from '@shared/harness/watchdog.mjs';

startWatchdog({ cpuSeconds: 8, reportFile: process.env.WORKSHOP_LOOP_REPORT! });
