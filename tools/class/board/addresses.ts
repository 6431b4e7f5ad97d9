import { networkInterfaces } from 'node:os';

const EVERY_ADDRESS = ['0.0.0.0', '[::]'];

export function isLoopback(listeningUrl: string): boolean {
  return /^(127\.[\d.]+|localhost|\[::1\])$/.test(new URL(listeningUrl).hostname);
}

/** Loopback where it can be, so that the instructor's key never crosses the Wi-Fi. */
export function ownOrigin(listeningUrl: string): string {
  const { hostname, port } = new URL(listeningUrl);
  return EVERY_ADDRESS.includes(hostname) ? `http://127.0.0.1:${port}` : listeningUrl;
}

/** One for each network that the board can be reached on. */
export function joinAddresses(
  listeningUrl: string,
  code: string,
  interfaces = networkInterfaces,
): string[] {
  const { hostname, port } = new URL(listeningUrl);
  const networks = (EVERY_ADDRESS.includes(hostname) ? Object.values(interfaces()) : [])
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => `http://${address}:${port}`);
  return (networks.length > 0 ? networks : [ownOrigin(listeningUrl)]).map(
    (origin) => `${origin}/${code.slice(0, 4)}-${code.slice(4)}`,
  );
}
