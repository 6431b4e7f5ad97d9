// `notFound` and `redirect` throw, so that they work at any depth. In production nothing of an
// error crosses Flight but its `digest`, so the digest has to say it all.

export type Signal = { type: 'not-found' } | { type: 'redirect'; to: string };

const NOT_FOUND = 'NOT_FOUND';
const REDIRECT = 'REDIRECT ';

// #region task 4
export function notFound(): never {
  throw Object.assign(new Error('notFound()'), { digest: NOT_FOUND });
}

export function redirect(to: string): never {
  throw Object.assign(new Error(`redirect(${to})`), { digest: REDIRECT + to });
}

/** The signal in anything that was thrown, on either side of Flight. Undefined for a real error. */
export function readSignal(error: unknown): Signal | undefined {
  const digest = digestOf(error);
  if (digest === NOT_FOUND) return { type: 'not-found' };
  if (digest?.startsWith(REDIRECT)) return { type: 'redirect', to: digest.slice(REDIRECT.length) };
  return undefined;
}
// #endregion

export function digestOf(error: unknown): string | undefined {
  const digest = (error as { digest?: unknown } | null | undefined)?.digest;
  return typeof digest === 'string' ? digest : undefined;
}
