import { findBrowser, NO_BROWSER } from '@shared/workspace/find-browser.mjs';
import { UsageError } from './usage-error';

/** Says so once and up front, so that a missing browser is not mistaken for a wrong answer. */
export function requireBrowser(): void {
  try {
    if (findBrowser()) return;
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  throw new UsageError(NO_BROWSER);
}
