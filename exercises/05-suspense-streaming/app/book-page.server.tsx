import { Suspense, type ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { Missing } from '@shared/shop/ui/missing';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { BookIntro } from '@solutions/03-server-client-split/app/book-intro';
import { RatedReviews } from './rated-reviews.server';
import { Stock } from './stock.server';
import { StreamedSidebar } from './streamed-sidebar.server';

export async function BookPage({ id }: { id: number }): Promise<ReactNode> {
  // The page makes no sense without the book, so the book is part of the shell.
  const book = await getBook(id);
  if (!book) return <Missing />;

  return (
    <BookLayout
      summary={<BookIntro book={book} />}
      reviews={
        <Suspense fallback={<Skeleton of="reviews" />}>
          <RatedReviews bookId={id} />
        </Suspense>
      }
      sidebar={
        <>
          <Stock bookId={id} />
          <StreamedSidebar bookId={id} />
        </>
      }
    />
  );
}
