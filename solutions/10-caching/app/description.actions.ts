'use server';

import { setDescription } from '@shared/shop/db/books.server';
import { revalidatePath } from '../stack/data-cache';

/** Anyone may edit, until step 11. */
export async function saveDescription(bookId: number, source: string): Promise<void> {
  await setDescription(bookId, String(source));
  revalidatePath(`/books/${bookId}`);
}
