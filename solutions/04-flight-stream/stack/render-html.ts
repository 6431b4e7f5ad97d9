import type { Readable } from 'node:stream';
import { renderToPipeableStream } from 'react-dom/server';
import { logError } from '@solutions/03-server-client-split/stack/log-error';
import type { Manifest } from '@solutions/03-server-client-split/stack/manifest';
import { flightToElement } from './flight-to-element';
import { inlinePayload } from './inline-payload';

/** Turns a Flight stream into an HTML page that also carries that stream. */
export function renderHtml(flight: Readable, manifest: Manifest): Promise<Readable> {
  const page = inlinePayload(flight);
  return new Promise((resolve, reject) => {
    const html = renderToPipeableStream(flightToElement(flight, manifest), {
      bootstrapScripts: manifest.scripts,
      onAllReady: () => resolve(html.pipe(page)),
      onShellError: reject,
      onError: (error) => logError(error),
    });
  });
}
