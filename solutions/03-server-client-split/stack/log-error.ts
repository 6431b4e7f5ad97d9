import * as React from 'react';

/** In development React also knows which components rendered the one that failed. */
export function logError(error: unknown, label = ''): void {
  const ownerStack = process.env.NODE_ENV === 'production' ? null : React.captureOwnerStack();
  console.error(label, error, ownerStack ?? '');
}
