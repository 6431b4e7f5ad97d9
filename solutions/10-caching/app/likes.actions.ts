'use server';

import { addLike } from '@shared/shop/db/books.server';
import { revalidateTag } from '../stack/data-cache';
import { bookTag } from './cached-book.server';

export async function likeBook(id: number): Promise<void> {
  const bookId = Number(id) || 0;

  // #region task 4
  await addLike(bookId);
  // After the write. Before it, another request could put the old row straight back.
  revalidateTag(bookTag(bookId));
  // #endregion
}
