import type { ReactNode } from 'react';
import { getRating, getReviewers, getReviews } from '@shared/shop/db/reviews.server';
import type { Review, ReviewOrder } from '@shared/shop/types';
import { RatingLine } from '@shared/shop/ui/rating-line';
import { ReviewList } from '@shared/shop/ui/review-list';
import { Panel } from '@solutions/03-server-client-split/app/panel.client';

interface Props {
  bookId: number;
  order?: ReviewOrder;
}

// #region task 3
/** Siblings start together. A child starts only once its parent has finished waiting. */
export function RatedReviews({ bookId, order }: Props): ReactNode {
  return (
    <>
      <AverageRating bookId={bookId} />
      <Reviews bookId={bookId} order={order} />
    </>
  );
}

async function AverageRating({ bookId }: Props): Promise<ReactNode> {
  return <RatingLine rating={await getRating(bookId)} />;
}
// #endregion

async function Reviews({ bookId, order }: Props): Promise<ReactNode> {
  return <SignedReviews reviews={await getReviews(bookId, order)} />;
}

async function SignedReviews({ reviews }: { reviews: Review[] }): Promise<ReactNode> {
  const reviewers = await getReviewers(reviews.map((review) => review.readerId));
  return (
    <Panel label="reviews">
      <ReviewList reviews={reviews} reviewers={reviewers} />
    </Panel>
  );
}
