import type { Readable } from 'node:stream';
import Root from '@app/root.server';
import { pathOf, type Payload } from '@solutions/03-server-client-split/stack/protocol';
import { renderFlight, type FlightOptions } from '@solutions/04-flight-stream/stack/render-flight';
import type { ActionResult } from './run-action';

export { runAction } from './run-action';
export { readServerFunctions } from './server-functions';

/** After an action, its result and the fresh tree travel in one payload. */
export function renderPage(url: URL, options: FlightOptions & ActionResult): Readable {
  const { returnValue, formState } = options;
  const payload: Payload = { path: pathOf(url), root: <Root url={url} />, returnValue, formState };
  return renderFlight(payload, options);
}
