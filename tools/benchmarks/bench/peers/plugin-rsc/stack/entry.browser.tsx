// No more of a router than the benchmark needs: links are left to the browser.
import {
  createFromFetch,
  createFromReadableStream,
  encodeReply,
  setServerCallback,
} from '@vitejs/plugin-rsc/browser';
import { startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { rscStream } from 'rsc-html-stream/client';
import { ACTION_HEADER, FLIGHT_TYPE, type Payload } from './protocol';

const root = hydrateRoot(document, (await createFromReadableStream<Payload>(rscStream)).root);

async function refetch(init: RequestInit = {}): Promise<unknown> {
  const headers = { Accept: FLIGHT_TYPE, ...init.headers };
  const payload = await createFromFetch<Payload>(fetch(location.href, { ...init, headers }));
  startTransition(() => root.render(payload.root));
  return payload.returnValue;
}

setServerCallback(async (id, args) =>
  refetch({ method: 'POST', headers: { [ACTION_HEADER]: id }, body: await encodeReply(args) }),
);
import.meta.hot?.on('rsc:update', () => void refetch());
