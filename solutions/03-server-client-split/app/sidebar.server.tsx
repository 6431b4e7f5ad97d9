import { readFile } from 'node:fs/promises';
import type { ReactNode } from 'react';
import { getAuthor, getRelatedBooks } from '@shared/shop/db/books.server';
import { deliveryNoteFile } from '@shared/shop/db/data-folder.server';
import { AuthorCard } from '@shared/shop/ui/author-card';
import { RelatedShelf } from '@shared/shop/ui/related-shelf';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';

// #region task 2
export async function AboutAuthor({ bookId }: { bookId: number }): Promise<ReactNode> {
  const author = await getAuthor(bookId);
  return author && <AuthorCard author={author} />;
}

export async function RelatedBooks({ bookId }: { bookId: number }): Promise<ReactNode> {
  return <RelatedShelf books={await getRelatedBooks(bookId)} />;
}

export async function DeliveryNote(): Promise<ReactNode> {
  return <Markdown source={await readFile(deliveryNoteFile, 'utf8')} />;
}
// #endregion
