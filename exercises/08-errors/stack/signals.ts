import { todo } from '@shared/todo';

// `notFound` and `redirect` throw, so that they work at any depth. In production nothing of an
// error crosses Flight but its `digest`, so the digest has to say it all.

export type Signal = { type: 'not-found' } | { type: 'redirect'; to: string };

const NOT_FOUND = 'NOT_FOUND';
const REDIRECT = 'REDIRECT ';

// #region task 4
// TODO 08.4: Throw errors that `readSignal` can recognise even after they have crossed Flight.
export function notFound(): never {
  return todo('08.4');
}

export function redirect(to: string): never {
  return todo('08.4');
}

/** The signal in anything that was thrown, on either side of Flight. Undefined for a real error. */
export function readSignal(error: unknown): Signal | undefined {
  return undefined;
}
// #endregion

export function digestOf(error: unknown): string | undefined {
  const digest = (error as { digest?: unknown } | null | undefined)?.digest;
  return typeof digest === 'string' ? digest : undefined;
}
