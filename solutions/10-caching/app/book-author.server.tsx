import type { ReactNode } from 'react';
import { AuthorCard } from '@shared/shop/ui/author-card';
import { loadAuthor } from './per-request.server';

export async function BookAuthor({ bookId }: { bookId: number }): Promise<ReactNode> {
  const author = await loadAuthor(bookId);
  return author && <AuthorCard author={author} />;
}
