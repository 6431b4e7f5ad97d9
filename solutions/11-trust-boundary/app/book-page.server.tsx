import type { ReactNode } from 'react';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { orderIn } from '@solutions/07-refetch-preserved-state/app/order-links';
import { BookSidebar } from '@solutions/08-errors/app/book-sidebar.server';
import { notFound } from '@solutions/08-errors/stack/signals';
import { BookHeader } from '@solutions/09-code-splitting/app/book-header.server';
import { ShareCard } from '@solutions/09-code-splitting/app/share-card.server';
import { BookAuthor } from '@solutions/10-caching/app/book-author.server';
import { likeBook } from '@solutions/10-caching/app/likes.actions';
import { loadBook } from '@solutions/10-caching/app/cached-book.server';
import { addBook } from '@solutions/10-caching/app/cart.actions';
import { preloadAuthor } from '@solutions/10-caching/app/per-request.server';
import { BookReviews } from './book-reviews.server';
import { saveDescription } from './description.actions';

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
