import { readFile } from 'node:fs/promises';
import type { ReactNode } from 'react';
import { getAuthor, getRelatedBooks } from '@shared/shop/db/books.server';
import { deliveryNoteFile } from '@shared/shop/db/data-folder.server';
import { AuthorCard } from '@shared/shop/ui/author-card';
import { RelatedShelf } from '@shared/shop/ui/related-shelf';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { todo } from '@shared/todo';

// #region task 2
// TODO 03.2: Show the book's author, its related books and the delivery note, each read right here.
export async function AboutAuthor({ bookId }: { bookId: number }): Promise<ReactNode> {
  return todo('03.2');
}

export async function RelatedBooks({ bookId }: { bookId: number }): Promise<ReactNode> {
  return todo('03.2');
}

export async function DeliveryNote(): Promise<ReactNode> {
  return todo('03.2');
}
// #endregion
