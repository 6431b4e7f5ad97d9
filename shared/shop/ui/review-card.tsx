import type { ReactNode } from 'react';
import type { Review } from '../types';

interface Props {
  review: Review;
  reviewer: ReactNode;
  children?: ReactNode;
}

export function ReviewCard({ review, reviewer, children }: Props): ReactNode {
  return (
    <article className="review">
      <header>
        <span className="stars" role="img" aria-label={`${review.stars} out of 5`}>
          {[1, 2, 3, 4, 5].map((star) => (star <= review.stars ? '★' : '☆')).join('')}
        </span>
        <strong>{reviewer}</strong>
        {children}
      </header>
      <p>{review.text}</p>
    </article>
  );
}
