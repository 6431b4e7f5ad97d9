import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { renderHtml } from '@solutions/05-suspense-streaming/stack/render-html';
import { DEADLINE_MS } from '@solutions/05-suspense-streaming/stack/render-signal';
import type { Stack } from '@solutions/08-errors/stack/handle-page';

/** Both forms of a page, as base64: Flight need not be text. */
export interface StaticPage {
  html: string;
  flight: string;
}

/** Renders a page with no request and no visitor. Rejects unless every part of it succeeds. */
export async function renderStatic(path: string, { rsc, manifest }: Stack): Promise<StaticPage> {
  const digests: unknown[] = [];
  const onError = (error: unknown): void => void digests.push(rsc.reportError(error));
  const options = { manifest, onError, signal: AbortSignal.timeout(DEADLINE_MS), waitForAll: true };

  // One render gives both forms. The host is a stand-in, since the page is for every host.
  const rows = rsc.renderView(new URL(`http://static.invalid${path}`), 'page', options);
  const [flight, html] = await Promise.all([
    buffer(rows.pipe(new PassThrough())),
    renderHtml(rows, options).then(buffer),
  ]);
  if (digests.length > 0 || options.signal.aborted)
    throw new Error(`${path} did not render completely.`);
  return { html: html.toString('base64'), flight: flight.toString('base64') };
}
