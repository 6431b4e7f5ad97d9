import type { ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import type { ReviewOrder } from '@shared/shop/types';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { BookIntro } from '@solutions/06-server-actions/app/book-intro.server';
import { notFound } from '../stack/signals';
import { BookReviews } from './book-reviews.server';
import { BookSidebar } from './book-sidebar.server';

export async function BookPage({
  id,
  order,
}: {
  id: number;
  order: ReviewOrder;
}): Promise<ReactNode> {
  const book = (await getBook(id)) ?? notFound();
  return (
    <BookLayout
      summary={<BookIntro book={book} />}
      reviews={<BookReviews bookId={id} order={order} />}
      sidebar={<BookSidebar bookId={id} />}
    />
  );
}
