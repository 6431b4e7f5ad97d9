import type { ReactNode } from 'react';
import type { Rating } from '../types';

export function RatingLine({ rating }: { rating: Rating }): ReactNode {
  return (
    <p className="muted">{`${rating.average.toFixed(1)} out of 5, from ${rating.count} reviews`}</p>
  );
}
