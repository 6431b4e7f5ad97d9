import { getBook } from '@shared/shop/db/books.server';
import type { Book } from '@shared/shop/types';
import { cached } from '../stack/data-cache';

export const bookTag = (id: number): string => `book:${id}`;

/** A book is the same for every visitor, and is read far more often than it changes. */
export function loadBook(id: number): Promise<Book | undefined> {
  return cached({ key: `getBook ${id}`, seconds: 60, tags: [bookTag(id)] }, () => getBook(id));
}
