import { cache } from 'react';
import { getAuthor } from '@shared/shop/db/books.server';
import { getCart } from '@shared/shop/db/cart.server';

// #region task 2
// TODO 10.2: Run each of these queries once for a render, however many components ask. Have
// `preloadAuthor` start the author's query without waiting for it.
export const loadCart: typeof getCart = getCart;
export const loadAuthor: typeof getAuthor = getAuthor;

export function preloadAuthor(bookId: number): void {}
// #endregion
