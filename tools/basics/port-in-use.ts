// A `listen` that succeeds does not mean that the port was free. macOS and Windows let 0.0.0.0 and
// 127.0.0.1 share one, and every system lets ::1 and 127.0.0.1, which are both `localhost`.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { networkInterfaces } from 'node:os';

const LOOPBACK = ['127.0.0.1', '::1'];
const EVERY_ADDRESS = ['0.0.0.0', '::'];
/** A server on loopback accepts at once, but some versions of Windows take seconds to refuse. */
const ANSWER_MS = 250;

/** Whether another server has this port, on loopback or on an address that `host` takes in. */
export async function isPortInUse(port: number, host = '127.0.0.1'): Promise<boolean> {
  const addresses = EVERY_ADDRESS.includes(host) ? [...LOOPBACK, ...ownAddresses()] : LOOPBACK;
  for (const address of new Set(addresses)) if (await isTaken(port, address)) return true;
  // This finds a server on 0.0.0.0. To listen there as a test would bring up the firewall's dialog.
  for (const address of LOOPBACK) if (await answers(port, address)) return true;
  return false;
}

function ownAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .map(({ address }) => address);
}

async function isTaken(port: number, address: string): Promise<boolean> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(port, address), 'listening');
    await once(server.close(), 'close');
    return false;
  } catch (error) {
    // Any other error, such as a machine with no IPv6, says nothing about the port.
    return (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
  }
}

function answers(port: number, address: string): Promise<boolean> {
  const socket = connect({ port, host: address, timeout: ANSWER_MS });
  return new Promise<boolean>((resolve) => {
    socket.on('connect', () => resolve(true));
    socket.on('error', () => resolve(false));
    socket.on('timeout', () => resolve(false));
  }).finally(() => socket.destroy());
}
