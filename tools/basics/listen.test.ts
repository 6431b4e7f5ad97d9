import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'node:net';
import { networkInterfaces } from 'node:os';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from './listen';

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

afterEach(() => vi.restoreAllMocks());

function newServer() {
  const server = createServer();
  onTestFinished(() => void server.close());
  return server;
}

async function takePort(host) {
  const server = newServer().listen(0, host);
  await once(server, 'listening');
  return server.address().port;
}

/** As on macOS and Windows, `listen` on this port succeeds although another server answers there. */
function allowSharing(sharedPort) {
  const realListen = Server.prototype.listen;
  vi.spyOn(Server.prototype, 'listen').mockImplementation(function (port) {
    return realListen.call(this, port === sharedPort ? 0 : port, '127.0.0.1');
  });
}

test.for(['127.0.0.1', '0.0.0.0'])(
  'on %s, a port that the system would share is refused',
  async (host) => {
    const port = await takePort('127.0.0.1');
    allowSharing(port);
    await expect(listen(newServer(), { host, port, defaultPort: port })).rejects.toThrow(
      `Port ${port} is already in use`,
    );
  },
);

test('without --port, it moves on from a port that the system would share, and says so', async () => {
  const port = await takePort('127.0.0.1');
  allowSharing(port);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const url = new URL(await listen(newServer(), { defaultPort: port }));
  expect(Number(url.port)).toBeGreaterThan(port);
  expect(log).toHaveBeenCalledWith(`Port ${port} is busy, so this runs on ${url.port}.`);
});

test.runIf(hasIpv6)(
  'a port on which another server answers as localhost, by IPv6, is refused',
  async () => {
    const port = await takePort('::1');
    await expect(listen(newServer(), { port, defaultPort: port })).rejects.toThrow(
      'already in use',
    );
  },
);
