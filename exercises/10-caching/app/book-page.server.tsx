import type { ReactNode } from 'react';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { orderIn } from '@solutions/07-refetch-preserved-state/app/order-links';
import { BookReviews } from '@solutions/08-errors/app/book-reviews.server';
import { BookSidebar } from '@solutions/08-errors/app/book-sidebar.server';
import { notFound } from '@solutions/08-errors/stack/signals';
import { BookHeader } from '@solutions/09-code-splitting/app/book-header.server';
import { ShareCard } from '@solutions/09-code-splitting/app/share-card.server';
import { BookAuthor } from './book-author.server';
import { loadBook } from './cached-book.server';
import { addBook } from './cart.actions';
import { saveDescription } from './description.actions';
import { likeBook } from './likes.actions';
import { preloadAuthor } from './per-request.server';

export async function BookPage({ id, url }: { id: number; url: URL }): Promise<ReactNode> {
  preloadAuthor(id);
  const book = (await loadBook(id)) ?? notFound();
  return (
    <BookLayout
      summary={<BookHeader book={book} {...{ addBook, likeBook, saveDescription }} />}
      reviews={<BookReviews bookId={id} order={orderIn(url)} />}
      sidebar={
        <BookSidebar bookId={id} author={<BookAuthor bookId={id} />}>
          <ShareCard href={url.origin + url.pathname} />
        </BookSidebar>
      }
    />
  );
}
