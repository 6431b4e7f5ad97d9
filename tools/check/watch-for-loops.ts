// Some tests call the learner's functions directly, so the test process needs a watchdog too.
import { startWatchdog } from '@shared/harness/watchdog.mjs';

// Watch mode ends a check that a newer save has overtaken, by ending its parent.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
startWatchdog({ cpuSeconds: 8, reportFile: process.env.WORKSHOP_LOOP_REPORT! });
