import { cpus } from 'node:os';

/** Makes a function that says whether the machine has been flat out since it was last called. */
export function watchLoad(): () => boolean {
  let before = cpuTimes();
  return () => {
    const now = cpuTimes();
    const wasFlatOut = now.idle - before.idle < 0.2 * (now.total - before.total);
    before = now;
    return wasFlatOut;
  };
}

function cpuTimes(): { idle: number; total: number } {
  const times = cpus().map((cpu) => cpu.times);
  return {
    idle: times.reduce((sum, { idle }) => sum + idle, 0),
    total: times.reduce((sum, { idle, user, sys, nice }) => sum + idle + user + sys + nice, 0),
  };
}
