/** Resolves at Ctrl-C, or when the terminal or the parent process says to stop. */
export function untilInterrupted(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}
