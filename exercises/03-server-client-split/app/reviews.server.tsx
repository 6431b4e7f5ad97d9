import type { ReactNode } from 'react';
import { getReviewers, getReviews } from '@shared/shop/db/reviews.server';
import { ReviewList } from '@shared/shop/ui/review-list';
import { Panel } from './panel.client';

export async function Reviews({ bookId }: { bookId: number }): Promise<ReactNode> {
  const reviews = await getReviews(bookId);
  const reviewers = await getReviewers(reviews.map((review) => review.readerId));

  // #region task 4
  // TODO 03.4: Render the list here, on the server.
  return <Panel label="reviews" reviews={reviews} reviewers={reviewers} />;
  // #endregion
}
