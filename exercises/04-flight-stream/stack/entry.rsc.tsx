import type { Readable } from 'node:stream';
import Root from '@app/root.server';
import { pathOf, type Payload } from '@solutions/03-server-client-split/stack/protocol';
import { renderFlight, type FlightOptions } from './render-flight';

export function renderPage(url: URL, options: FlightOptions): Readable {
  const payload: Payload = { path: pathOf(url), root: <Root url={url} /> };
  return renderFlight(payload, options);
}
