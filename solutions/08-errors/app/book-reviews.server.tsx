import type { ReactNode } from 'react';
import type { ReviewOrder } from '@shared/shop/types';
import { RatedReviews } from '@solutions/05-suspense-streaming/app/rated-reviews.server';
import { ReviewForm } from '@solutions/06-server-actions/app/review-form.client';
import { postReview } from '@solutions/06-server-actions/app/reviews.actions';
import { OrderLinks } from '@solutions/07-refetch-preserved-state/app/order-links';
import { Part } from './part';

export function BookReviews({ bookId, order }: { bookId: number; order: ReviewOrder }): ReactNode {
  return (
    <>
      <ReviewForm action={postReview.bind(null, bookId)} />
      <OrderLinks order={order} />
      <Part name="reviews">
        <RatedReviews bookId={bookId} order={order} />
      </Part>
    </>
  );
}
