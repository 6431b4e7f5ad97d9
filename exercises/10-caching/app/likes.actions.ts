'use server';

import { addLike } from '@shared/shop/db/books.server';
import { revalidateTag } from '../stack/data-cache';
import { bookTag } from './cached-book.server';

export async function likeBook(id: number): Promise<void> {
  const bookId = Number(id) || 0;

  // #region task 4
  // TODO 10.4: Make sure that the next render shows the new count.
  await addLike(bookId);
  // #endregion
}
