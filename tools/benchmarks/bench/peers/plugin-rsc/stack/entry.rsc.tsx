import { decodeReply, loadServerAction, renderToReadableStream } from '@vitejs/plugin-rsc/rsc';
import Root from '../shop/root.server';
import { ACTION_HEADER, FLIGHT_TYPE, type Payload } from './protocol';
import { withRequest } from './request-context';

export default function handler(request: Request): Promise<Response> {
  const headers = new Headers({ 'Cache-Control': 'private, no-cache', Vary: 'Accept' });
  return withRequest(request, headers, async () => {
    const returnValue = await runAction(request);
    const root = <Root url={new URL(request.url)} />;
    const flight = renderToReadableStream<Payload>({ root, returnValue });

    const wantsFlight = request.headers.get('Accept') === FLIGHT_TYPE;
    headers.set('Content-Type', `${wantsFlight ? FLIGHT_TYPE : 'text/html'}; charset=utf-8`);
    if (wantsFlight) return new Response(flight, { headers });
    const ssr = await import.meta.viteRsc.loadModule<typeof import('./entry.ssr')>('ssr', 'index');
    return new Response(await ssr.renderHtml(flight), { headers });
  });
}

async function runAction(request: Request): Promise<unknown> {
  const id = request.headers.get(ACTION_HEADER);
  if (request.method !== 'POST' || !id) return undefined;
  const isForm = request.headers.get('Content-Type')?.startsWith('multipart/');
  const args = await decodeReply(await (isForm ? request.formData() : request.text()));
  return (await loadServerAction(id))(...args);
}

import.meta.hot?.accept();
