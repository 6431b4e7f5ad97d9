import type { ReactNode } from 'react';
import type { Review, Reviewer } from '../types';
import { ReviewCard } from './review-card';

interface Props {
  reviews: Review[];
  reviewers: Reviewer[];
}

export function ReviewList({ reviews, reviewers }: Props): ReactNode {
  const names = new Map(reviewers.map(({ id, name }) => [id, name]));
  return reviews.map((review) => (
    <ReviewCard key={review.id} review={review} reviewer={names.get(review.readerId)} />
  ));
}
