'use server';

import { z } from 'zod';
import { setDescription } from '@shared/shop/db/books.server';
import { bookTag } from '@solutions/10-caching/app/cached-book.server';
import { revalidateTag } from '@solutions/10-caching/stack/data-cache';
import { currentReader } from './session.server';

const edit = z.tuple([z.int(), z.string().max(5000)]);

export async function saveDescription(bookId: number, source: string): Promise<string | void> {
  if (!(await currentReader())) return 'Sign in to edit a description.';
  if (!edit.safeParse([bookId, source]).success) return 'Write at most 5,000 characters.';

  await setDescription(bookId, source);
  revalidateTag(bookTag(bookId));
}
