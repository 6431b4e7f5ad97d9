import { Suspense, use, useMemo, type ReactNode } from 'react';
import type { Review, Reviewer } from '@shared/shop/types';
import { ReviewCard } from '@shared/shop/ui/review-card';
import { fetchReviewers } from './api-client';

// #region task 4
export function SignedReviews({ reviews }: { reviews: Review[] }): ReactNode {
  // This request needs ids from the one before it, so it cannot start any sooner.
  const reviewers = useMemo(() => fetchReviewers(reviews), [reviews]);
  return reviews.map((review) => (
    <ReviewCard
      key={review.id}
      review={review}
      reviewer={
        <Suspense fallback="…">
          <Name id={review.readerId} reviewers={reviewers} />
        </Suspense>
      }
    />
  ));
}

function Name({ id, reviewers }: { id: number; reviewers: Promise<Reviewer[]> }): ReactNode {
  return use(reviewers).find((reviewer) => reviewer.id === id)?.name;
}
// #endregion
