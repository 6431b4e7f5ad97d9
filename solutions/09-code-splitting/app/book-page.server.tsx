import type { ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { addBook } from '@solutions/06-server-actions/app/cart.actions';
import { likeBook } from '@solutions/06-server-actions/app/likes.actions';
import { orderIn } from '@solutions/07-refetch-preserved-state/app/order-links';
import { BookReviews } from '@solutions/08-errors/app/book-reviews.server';
import { BookSidebar } from '@solutions/08-errors/app/book-sidebar.server';
import { notFound } from '@solutions/08-errors/stack/signals';
import { BookHeader } from './book-header.server';
import { saveDescription } from './description.actions';
import { ShareCard } from './share-card.server';

export async function BookPage({ id, url }: { id: number; url: URL }): Promise<ReactNode> {
  const book = (await getBook(id)) ?? notFound();
  return (
    <BookLayout
      summary={<BookHeader book={book} {...{ addBook, likeBook, saveDescription }} />}
      reviews={<BookReviews bookId={id} order={orderIn(url)} />}
      sidebar={
        <BookSidebar bookId={id}>
          <ShareCard href={url.origin + url.pathname} />
        </BookSidebar>
      }
    />
  );
}
