import { pipeline, type Readable } from 'node:stream';
import type { Request, Response } from 'express';
import { FLIGHT_TYPE } from '@solutions/03-server-client-split/stack/protocol';

export function wantsFlight(request: Request): boolean {
  return request.get('Accept') === FLIGHT_TYPE;
}

export function sendFlight(flight: Readable, response: Response): void {
  // Stored, a payload could be shown as text when the visitor goes Back to its URL.
  send(flight, response.type(FLIGHT_TYPE).set('Cache-Control', 'no-store'));
}

export function sendHtml(html: Readable, response: Response): void {
  send(html, response.type('html').set('Cache-Control', 'private, no-cache'));
}

function send(body: Readable, response: Response): void {
  // The one error left to happen here is that the visitor leaves, which needs no handling.
  pipeline(body, response.vary('Accept'), () => {});
}
