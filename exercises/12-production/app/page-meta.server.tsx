import type { ReactNode } from 'react';
import { SHOP_NAME } from '@shared/shop/ui/shop-frame';
import { loadBook } from '@solutions/10-caching/app/cached-book.server';

/** Titles the page "`title` · Low Tide Books", and describes it if there is a description. */
export function PageMeta({
  title,
  description,
}: {
  title: string;
  description?: string;
}): ReactNode {
  // #region task 2
  // TODO 12.2: Put the title, and a <meta name="description"> if there is one, into the <head>.
  return null;
  // #endregion
}

/** Costs no query: the page loads the same book, and the two share it through the data cache. */
export async function BookMeta({ id }: { id: number }): Promise<ReactNode> {
  const book = await loadBook(id);
  return (
    book && <PageMeta title={book.title} description={`${book.genre} by ${book.authorName}.`} />
  );
}
