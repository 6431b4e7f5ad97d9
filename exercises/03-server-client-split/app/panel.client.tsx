'use client';

// #region task 4
// TODO 03.4: Show and hide the reviews without importing the components that draw them.
import { useState, type ReactNode } from 'react';
import type { Review, Reviewer } from '@shared/shop/types';
import { ReviewList } from '@shared/shop/ui/review-list';

interface Props {
  label: string;
  reviews: Review[];
  reviewers: Reviewer[];
}

export function Panel({ label, reviews, reviewers }: Props): ReactNode {
  const [isOpen, setIsOpen] = useState(true);
  return (
    <>
      <button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {`${isOpen ? 'Hide' : 'Show'} ${label}`}
      </button>
      <div hidden={!isOpen}>
        <ReviewList reviews={reviews} reviewers={reviewers} />
      </div>
    </>
  );
}
// #endregion
