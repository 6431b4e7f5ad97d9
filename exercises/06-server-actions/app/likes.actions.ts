'use server';

import { addLike } from '@shared/shop/db/books.server';

export async function likeBook(bookId: number): Promise<void> {
  await addLike(Number(bookId));
}
