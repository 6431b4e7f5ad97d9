import { createFromReadableStream } from '@vitejs/plugin-rsc/ssr';
import { use, type ReactNode } from 'react';
import { renderToReadableStream } from 'react-dom/server.edge';
import { injectRSCPayload } from 'rsc-html-stream/server';
import type { Payload } from './protocol';

export async function renderHtml(flight: ReadableStream<Uint8Array>): Promise<ReadableStream> {
  const [forHtml, forInlining] = flight.tee();
  let payload: Promise<Payload> | undefined;
  const Tree = (): ReactNode => use((payload ??= createFromReadableStream<Payload>(forHtml))).root;

  const bootstrapScriptContent = await import.meta.viteRsc.loadBootstrapScriptContent('index');
  const html = await renderToReadableStream(<Tree />, { bootstrapScriptContent });
  return html.pipeThrough(injectRSCPayload(forInlining));
}
