import { createFromReadableStream, type ReadOptions } from 'react-server-dom-webpack/client';
import { FLIGHT_TYPE, type Payload } from './protocol';

export type FetchOptions = Omit<RequestInit, 'headers'> &
  ReadOptions & { headers?: Record<string, string> };

/** Asks for a page as Flight. Resolves with the first row, while the rest may still be arriving. */
export async function fetchPayload(href: string, options: FetchOptions = {}): Promise<Payload> {
  const response = await fetch(href, {
    ...options,
    headers: { ...options.headers, Accept: FLIGHT_TYPE },
  });
  if (!response.body || !response.headers.get('Content-Type')?.startsWith(FLIGHT_TYPE)) {
    throw new Error(
      `${href} answered ${response.status} ${response.statusText}, without a payload.`,
    );
  }
  return createFromReadableStream<Payload>(response.body, options);
}
