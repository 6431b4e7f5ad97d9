import { Suspense, type ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import type { ReviewOrder } from '@shared/shop/types';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { Missing } from '@shared/shop/ui/missing';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { RatedReviews } from '@solutions/05-suspense-streaming/app/rated-reviews.server';
import { Stock } from '@solutions/05-suspense-streaming/app/stock.server';
import { StreamedSidebar } from '@solutions/05-suspense-streaming/app/streamed-sidebar.server';
import { BookIntro } from '@solutions/06-server-actions/app/book-intro.server';
import { ReviewForm } from '@solutions/06-server-actions/app/review-form.client';
import { postReview } from '@solutions/06-server-actions/app/reviews.actions';
import { OrderLinks } from './order-links';

export async function BookPage({
  id,
  order,
}: {
  id: number;
  order: ReviewOrder;
}): Promise<ReactNode> {
  const book = await getBook(id);
  if (!book) return <Missing />;

  return (
    <BookLayout
      summary={<BookIntro book={book} />}
      reviews={
        <>
          <ReviewForm action={postReview.bind(null, id)} />
          <OrderLinks order={order} />
          <Suspense fallback={<Skeleton of="reviews" />}>
            <RatedReviews bookId={id} order={order} />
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
