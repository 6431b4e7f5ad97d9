import type { Server } from 'node:http';

/** Takes no new connections, and gives open responses `graceMs` to finish. Resolves once closed. */
export function shutDown(server: Server, graceMs: number): Promise<void> {
  // #region task 5
  // TODO 12.5: Do what the comment above says. This cuts off every visitor at once.
  server.close();
  server.closeAllConnections();
  return Promise.resolve();
  // #endregion
}
