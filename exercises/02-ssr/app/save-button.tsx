import { useSyncExternalStore, type ReactNode } from 'react';
import { isSaved, setSaved, subscribe } from './saved-books';
import { useEffect, useState } from 'react';

export function SaveButton({ bookId }: { bookId: number }): ReactNode {
  // #region task 4
  // TODO 02.4: Hydrate a saved book without a mismatch, and still show that it is saved.
  const [saved, showSaved] = useState(typeof window !== 'undefined' && isSaved(bookId));

  function toggle(): void {
    setSaved(bookId, !saved);
    showSaved(!saved);
  }
  // #endregion

  return <button onClick={toggle}>{saved ? '✓ Saved' : 'Save for later'}</button>;
}
