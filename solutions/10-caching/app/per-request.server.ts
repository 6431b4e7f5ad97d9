import { cache } from 'react';
import { getAuthor } from '@shared/shop/db/books.server';
import { getCart } from '@shared/shop/db/cart.server';

// #region task 2
// Within one render, a second call with the same argument gets the first call's promise.
export const loadCart: typeof getCart = cache(getCart);
export const loadAuthor: typeof getAuthor = cache(getAuthor);

/** Starts the query for a component further down, which will also be the one to report a failure. */
export function preloadAuthor(bookId: number): void {
  loadAuthor(bookId).catch(() => {});
}
// #endregion
