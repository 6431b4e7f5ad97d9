import { Suspense, type ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { Missing } from '@shared/shop/ui/missing';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { RatedReviews } from '@solutions/05-suspense-streaming/app/rated-reviews.server';
import { Stock } from '@solutions/05-suspense-streaming/app/stock.server';
import { StreamedSidebar } from '@solutions/05-suspense-streaming/app/streamed-sidebar.server';
import { BookIntro } from './book-intro.server';
import { ReviewForm } from './review-form.client';
import { postReview } from './reviews.actions';

export async function BookPage({ id }: { id: number }): Promise<ReactNode> {
  const book = await getBook(id);
  if (!book) return <Missing />;

  return (
    <BookLayout
      summary={<BookIntro book={book} />}
      reviews={
        <>
          <ReviewForm action={postReview.bind(null, id)} />
          <Suspense fallback={<Skeleton of="reviews" />}>
            <RatedReviews bookId={id} />
          </Suspense>
        </>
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
