import type { ReactNode } from 'react';
import { getReviewers, getReviews } from '@shared/shop/db/reviews.server';
import { ReviewList } from '@shared/shop/ui/review-list';
import { Panel } from './panel.client';

export async function Reviews({ bookId }: { bookId: number }): Promise<ReactNode> {
  const reviews = await getReviews(bookId);
  const reviewers = await getReviewers(reviews.map((review) => review.readerId));

  // #region task 4
  return (
    <Panel label="reviews">
      <ReviewList reviews={reviews} reviewers={reviewers} />
    </Panel>
  );
  // #endregion
}
