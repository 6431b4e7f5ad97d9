import { Suspense, use, useMemo, type ReactNode } from 'react';
import type { Review } from '@shared/shop/types';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { fetchReviews } from './api-client';
import { BookDetails } from './book-details';
import { SignedReviews } from './signed-reviews';

// #region task 3
export function BookPage({ id }: { id: number }): ReactNode {
  // Started here, read further down. `use` needs the same promise on every render.
  const reviews = useMemo(() => fetchReviews(id), [id]);
  return (
    <BookDetails
      id={id}
      reviews={
        <Suspense fallback={<Skeleton of="reviews" />}>
          <Reviews reviews={reviews} />
        </Suspense>
      }
    />
  );
}

function Reviews({ reviews }: { reviews: Promise<Review[]> }): ReactNode {
  return <SignedReviews reviews={use(reviews)} />;
}
// #endregion
