import { fetchPayload, type FetchOptions } from './fetch-payload';
import { showPayload } from './fresh-payloads';

/** The dev server sends this event when server code changes, and reloads if nobody handles it. */
export function refetchOnSave(options?: FetchOptions): void {
  if (process.env.NODE_ENV === 'production') return;
  addEventListener('dev:server-changed', async (event) => {
    event.preventDefault();
    showPayload(await fetchPayload(location.href, options));
  });
}
