import type { ReactNode } from 'react';
import type { ReactFormState } from 'react-dom/client';

/** One URL has two forms. A request that accepts this type gets Flight, and any other gets HTML. */
export const FLIGHT_TYPE = 'text/x-component';

/** Names the server function that a POST calls (step 06). */
export const ACTION_HEADER = 'X-Server-Function';

/** Asks for the app's not-found page in place of the page at the URL (step 08). */
export const NOT_FOUND_HEADER = 'X-Not-Found';

/** What the server sends as Flight. */
export interface Payload {
  /** The path and query of the page. */
  path: string;
  root: ReactNode;
  /** After a server function (step 06): its result, for a call or for a form sent without JS. */
  returnValue?: Promise<unknown>;
  formState?: ReactFormState | null;
  /** Differs between builds whose browser files differ (step 12). */
  build?: string;
}

export function pathOf(url: { pathname: string; search: string }): string {
  return url.pathname + url.search;
}
