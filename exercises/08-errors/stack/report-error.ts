import { randomUUID } from 'node:crypto';
import { logError } from '@solutions/03-server-client-split/stack/log-error';
import { app } from './app-exports';
import { digestOf, readSignal } from './signals';

/** React's `onError`. It returns the digest, which is all that a visitor gets in production. */
export function reportError(error: unknown): string | undefined {
  if (digestOf(error) && readSignal(error)) return digestOf(error);

  // #region task 3
  // TODO 08.3: Give each error a digest of its own. Log the two together, hand both to the app's
  // `onError` hook, and return the digest. A hook that fails must do no harm.
  logError(error);
  return undefined;
  // #endregion
}
