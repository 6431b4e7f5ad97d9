import type { ReactNode } from 'react';
import type { ReviewOrder } from '@shared/shop/types';
import { ReviewForm } from '@solutions/06-server-actions/app/review-form.client';
import { OrderLinks } from '@solutions/07-refetch-preserved-state/app/order-links';
import { Part } from '@solutions/08-errors/app/part';
import { OwnedReviews } from './owned-reviews.server';
import { postReview } from './reviews.actions';

export function BookReviews({ bookId, order }: { bookId: number; order: ReviewOrder }): ReactNode {
  return (
    <>
      <ReviewForm action={postReview.bind(null, bookId)} />
      <OrderLinks order={order} />
      <Part name="reviews">
        <OwnedReviews bookId={bookId} order={order} />
      </Part>
    </>
  );
}
