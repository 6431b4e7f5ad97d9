import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-server-dom-webpack/server';
import Root from '@app/root.server';
import { logError } from './log-error';
import type { Manifest } from './manifest';
import { pathOf, type Payload } from './protocol';

/** Runs the Server Components for a URL, and waits until all of their output is there. */
export function renderFlight(url: URL, manifest: Manifest): Promise<Buffer> {
  const payload: Payload = { path: pathOf(url), root: <Root url={url} /> };
  const { pipe } = renderToPipeableStream(payload, manifest.clientModules, {
    onError: (error) => logError(error),
  });
  return buffer(pipe(new PassThrough()));
}
