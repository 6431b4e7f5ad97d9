import type { RequestHandler } from 'express';

/** The page can change files and start processes, so only the page itself may talk to it. */
export const guard: RequestHandler = (request, response, next) => {
  const host = request.get('Host') ?? '';
  const origin = request.get('Origin');
  const site = request.get('Sec-Fetch-Site') ?? 'none';
  const isFollowedLink = request.method === 'GET' && request.get('Sec-Fetch-Dest') === 'document';

  const isLocalName = ['127.0.0.1', 'localhost'].some(
    (name) => host === `${name}:${request.socket.localPort}`,
  );
  // A browser names the origin of every POST. Another port, such as an exercise's, is another origin.
  const isOwnOrigin = origin === undefined ? request.method === 'GET' : origin === `http://${host}`;
  const isOwnSite = site === 'same-origin' || site === 'none' || isFollowedLink;
  if (!isLocalName || !isOwnOrigin || !isOwnSite)
    return void response
      .status(403)
      .type('text')
      .send('The workshop page answers only to itself, on localhost.');

  response.set(
    'Content-Security-Policy',
    "default-src 'self' 'unsafe-inline' data:; frame-src 'self' http://127.0.0.1:*; frame-ancestors 'self'",
  );
  next();
};
