// The "saved for later" list lives in the browser's localStorage. The server cannot see it.

const listeners = new Set<() => void>();

export function isSaved(bookId: number): boolean {
  return localStorage.getItem(`saved:${bookId}`) === 'true';
}

export function setSaved(bookId: number, saved: boolean): void {
  localStorage.setItem(`saved:${bookId}`, String(saved));
  listeners.forEach((listener) => listener());
}

/** Calls `listener` after each `setSaved`. Returns a function that stops doing so. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
