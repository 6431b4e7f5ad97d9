import type { RequestHandler } from 'express';
import {
  ONE_PORT_NAME,
  refuseName,
  restoreAddress,
  visitorAddress,
} from '../../learning/dev/visitor-address';
import { isLocal } from './preview-address';

/** The page can change files and start processes, so only the page itself may talk to it. */
export const guard: RequestHandler = (request, response, next) => {
  const port = request.socket.localPort!;
  const address = visitorAddress(request, port);
  if (!address) return refuseName(request, response);
  restoreAddress(request, address, port);
  // The page asks this of its other name, to learn whether the browser can find it.
  if (request.path === '/__dev/ping') return void response.sendStatus(204);

  const origin = request.get('Origin');
  const site = request.get('Sec-Fetch-Site') ?? 'none';
  const isFollowedLink = request.method === 'GET' && request.get('Sec-Fetch-Dest') === 'document';
  // A browser names the origin of every POST. Another port, such as an exercise's, is another origin.
  const isOwnOrigin = origin === undefined ? request.method === 'GET' : origin === address.origin;
  const isOwnSite = site === 'same-origin' || site === 'none' || isFollowedLink;
  if (!isOwnOrigin || !isOwnSite)
    return void response.status(403).type('text').send('The workshop page answers only to itself.');

  response.set('Content-Security-Policy', policyFor(address));
  next();
};

function policyFor(address: URL): string {
  const { protocol, hostname } = address;
  const local = [hostname, ONE_PORT_NAME, `*.${ONE_PORT_NAME}`]
    .filter((name) => name !== '[::1]') // A policy has no way to spell it.
    .map((name) => `${protocol}//${name}:*`)
    .join(' ');
  // A tunnel with a public name may send a frame to a sign-in page of its own first.
  const frames = isLocal(address) ? local : protocol;
  return [
    "default-src 'self' 'unsafe-inline' data:",
    `connect-src 'self' ${protocol.replace('http', 'ws')}//${address.host} ${isLocal(address) ? local : ''}`,
    `frame-src 'self' ${frames}`,
    "frame-ancestors 'self'",
  ].join('; ');
}
