import type { Request } from 'express';
import { ACTION_HEADER } from '@solutions/03-server-client-split/stack/protocol';
import { refuse } from './refuse';

const BODY_LIMIT = Number(process.env.ACTION_BODY_LIMIT) || 1024 * 1024;

/** A call from `callServer` names its function in a header. A plain form names it in a field. */
export type ActionRequest =
  { id: string; body: string | FormData } | { id: undefined; body: FormData };

/** Anyone can send a POST. These checks come before React decodes a single byte of it. */
export async function readActionRequest(request: Request): Promise<ActionRequest> {
  if (isFromAnotherSite(request)) refuse(403, 'The request came from another site.');

  const id = request.get(ACTION_HEADER);
  const type = request.get('Content-Type') ?? '';
  const body = new Response(await readBody(request), { headers: { 'Content-Type': type } });
  if (id !== undefined && type.startsWith('text/plain')) return { id, body: await body.text() };
  return { id, body: await body.formData().catch(() => refuse(400, 'The body is not a form.')) };
}

/** A browser sends our cookies with a form on any site, but it does not lie about where that is. */
function isFromAnotherSite(request: Request): boolean {
  const origin = request.get('Origin');
  const site = request.get('Sec-Fetch-Site') ?? 'same-origin';
  if (site !== 'same-origin' && site !== 'none') return true;
  return origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== request.host);
}

async function readBody(request: Request): Promise<Buffer<ArrayBuffer>> {
  function checkSize(bytes: number): void {
    if (bytes <= BODY_LIMIT) return;
    request.res?.set('Connection', 'close'); // Or Node would go on reading the rest.
    refuse(413, `The body is larger than ${BODY_LIMIT} bytes.`);
  }
  checkSize(Number(request.get('Content-Length') ?? 0));

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
