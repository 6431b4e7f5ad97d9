'use server';

import { setDescription } from '@shared/shop/db/books.server';

/** Anyone may edit, until step 11. */
export async function saveDescription(bookId: number, source: string): Promise<void> {
  await setDescription(bookId, String(source));
}
