import type { ReactNode } from 'react';

export const FLIGHT_TYPE = 'text/x-component';
export const ACTION_HEADER = 'X-Server-Function';

export interface Payload {
  root: ReactNode;
  returnValue?: unknown;
}
