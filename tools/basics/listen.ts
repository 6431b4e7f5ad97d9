import { once } from 'node:events';
import type { Server } from 'node:http';
import { UsageError } from './usage-error';
import { isPortInUse } from './port-in-use';

const PORTS_TO_TRY = 100;
// Browsers refuse to open these, whatever listens there.
const BLOCKED_BY_BROWSERS = [3659, 4045, 4190];

export interface Address {
  /** Loopback unless given. */
  host?: string;
  /** Exactly this port. Without it, the first free one from `defaultPort` up. */
  port?: number;
  defaultPort: number;
}

/** Resolves to the server's URL. */
export async function listen(
  server: Server,
  { host = '127.0.0.1', port, defaultPort }: Address,
): Promise<string> {
  const following = Array.from({ length: PORTS_TO_TRY }, (_, index) => defaultPort + index);
  const candidates = port
    ? [port]
    : following.filter((each) => !BLOCKED_BY_BROWSERS.includes(each));

  for (const candidate of candidates) {
    if (await isPortInUse(candidate, host)) continue;
    try {
      await once(server.listen(candidate, host), 'listening');
      if (candidate !== candidates[0])
        console.log(`Port ${candidates[0]} is busy, so this runs on ${candidate}.`);
      return `http://${host.includes(':') ? `[${host}]` : host}:${candidate}`;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // Windows answers EACCES for the ranges of ports that it has reserved.
      if (code === 'EADDRINUSE' || (code === 'EACCES' && !port)) continue;
      throw new UsageError(`Cannot listen on ${host}, port ${candidate}: ${message}`);
    }
  }
  throw new UsageError(
    port
      ? `Port ${port} is already in use. Choose another, or leave out --port to get a free one.`
      : `Ports ${defaultPort} to ${candidates.at(-1)} are all in use. Choose one with --port.`,
  );
}
