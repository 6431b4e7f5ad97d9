import { useSyncExternalStore, type ReactNode } from 'react';
import { isSaved, setSaved, subscribe } from './saved-books';

export function SaveButton({ bookId }: { bookId: number }): ReactNode {
  // #region task 4
  // React uses the third argument on the server and while it hydrates, so the two renders agree.
  const saved = useSyncExternalStore(
    subscribe,
    () => isSaved(bookId),
    () => false,
  );
  const toggle = (): void => setSaved(bookId, !saved);
  // #endregion

  return <button onClick={toggle}>{saved ? '✓ Saved' : 'Save for later'}</button>;
}
