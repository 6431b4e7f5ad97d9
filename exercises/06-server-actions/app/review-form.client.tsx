'use client';

import { useActionState, type ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { ReviewFields } from '@shared/shop/ui/review-fields';
import type { ReviewAction } from './review-state';

// #region task 3
// TODO 06.3: Show the action's error in an element with role="alert", and keep a refused draft.
// While the action runs, the button is disabled and says "Posting…".
export function ReviewForm({ action }: { action: ReviewAction }): ReactNode {
  return (
    <form action={(form) => void action({}, form)} className="review-form">
      <ReviewFields />
      <button>Post review</button>
    </form>
  );
}
// #endregion
