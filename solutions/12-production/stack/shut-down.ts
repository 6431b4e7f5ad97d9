import type { Server } from 'node:http';

/** Takes no new connections, and gives open responses `graceMs` to finish. Resolves once closed. */
export function shutDown(server: Server, graceMs: number): Promise<void> {
  // #region task 5
  return new Promise((resolve) => {
    const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
    // A browser keeps its connection after a response, and `close` would wait for that too.
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    server.close(() => {
      clearTimeout(deadline);
      clearInterval(sweep);
      resolve();
    });
  });
  // #endregion
}
