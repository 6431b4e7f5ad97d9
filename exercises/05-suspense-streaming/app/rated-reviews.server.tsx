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
// TODO 05.3: Have the rating query and the reviews query run at the same time.
export async function RatedReviews({ bookId, order }: Props): Promise<ReactNode> {
  const rating = await getRating(bookId);
  return (
    <>
      <RatingLine rating={rating} />
      <Reviews bookId={bookId} order={order} />
    </>
  );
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
