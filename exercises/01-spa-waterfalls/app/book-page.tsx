import { Suspense, use, useMemo, type ReactNode } from 'react';
import type { Review } from '@shared/shop/types';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { fetchReviews } from './api-client';
import { BookDetails } from './book-details';
import { SignedReviews } from './signed-reviews';
import { useData } from './use-data';

// #region task 3
// TODO 01.3: Start the reviews request as soon as the page renders, and show the book
// without waiting for its reply. Keep the skeleton for the time in between.
export function BookPage({ id }: { id: number }): ReactNode {
  return <BookDetails id={id} reviews={<Reviews id={id} />} />;
}

function Reviews({ id }: { id: number }): ReactNode {
  const reviews = useData(fetchReviews, id);
  return reviews ? <SignedReviews reviews={reviews} /> : <Skeleton of="reviews" />;
}
// #endregion
