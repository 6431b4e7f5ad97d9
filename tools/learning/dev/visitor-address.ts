// A tunnel stands between the address that a browser shows and the request that arrives here.
import type { IncomingMessage } from 'node:http';
import type { Response } from 'express';
import { publicUrlOf } from './public-url';

export const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/**
 * Browsers take every name under .localhost for their own machine. So one forwarded port can carry
 * this name, and below it a name for each server, such as 3003.workshop.localhost. Those are
 * separate origins, but one site, which is what a frame needs if it is to keep its cookies.
 */
export const ONE_PORT_NAME = 'workshop.localhost';

/** The name and port that the browser asked for. */
export function askedHost({ headers }: IncomingMessage): string {
  const { host = '' } = headers;
  // Some tunnels put localhost in Host. Under any other name, a script could have sent this header.
  const isRewritten = LOOPBACK_NAMES.includes(host.replace(/:\d+$/, ''));
  const forwarded = String(headers['x-forwarded-host'] ?? '').split(',');
  return ((isRewritten && forwarded.at(-1)?.trim()) || host).toLowerCase();
}

/** The origin that the browser shows, if that is one of the names of the server on `port`. */
export function visitorAddress(request: IncomingMessage, port: number): URL | undefined {
  const host = askedHost(request);
  if (!/^([\w.-]+|\[::1\])(:\d+)?$/.test(host) || !URL.canParse(`http://${host}`)) return undefined;

  const publicUrl = publicUrlOf(port);
  if (publicUrl && new URL(`${publicUrl.protocol}//${host}`).host === publicUrl.host)
    return publicUrl;

  // Any port number will do, because a tunnel's own end may have another.
  const protocol = request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const url = new URL(`${protocol}://${host}`);
  const localNames = [...LOOPBACK_NAMES, ONE_PORT_NAME, `${port}.${ONE_PORT_NAME}`];
  return localNames.includes(url.hostname) ? url : undefined;
}

/** Puts back what a tunnel has rewritten, so that later checks can compare Origin with Host. */
export function restoreAddress({ headers }: IncomingMessage, address: URL, port: number): void {
  // Codespaces turns a page's own origin into localhost, under either scheme, and leaves others be.
  const isOriginRewritten =
    headers.host === `localhost:${port}` &&
    headers.host !== address.host &&
    [`http://${headers.host}`, `https://${headers.host}`].includes(headers.origin ?? '');
  if (isOriginRewritten) headers.origin = address.origin;
  headers.host = headers['x-forwarded-host'] = address.host;
  headers['x-forwarded-proto'] = address.protocol.slice(0, -1);
}

export function refuseName(request: IncomingMessage, response: Response, more = ''): void {
  const host = askedHost(request);
  response
    .status(403)
    .type('text')
    .send(
      `This server answers only to localhost, and not to "${host}".\n` +
        `If that is your own tunnel, set WORKSHOP_PUBLIC_URL to its address, as in https://${host}, and start the server again.\n` +
        `If the tunnel has a name for each port, write {port} in place of the number.${more}`,
    );
}
