'use client';

import { useActionState, type ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { ReviewFields } from '@shared/shop/ui/review-fields';
import type { ReviewAction } from './review-state';

// #region task 3
export function ReviewForm({ action }: { action: ReviewAction }): ReactNode {
  const [{ error, draft }, submit] = useActionState(action, {});
  return (
    <form action={submit} className="review-form">
      {/* React resets a form after its action, so a refused draft has to become the default. */}
      <ReviewFields {...draft} />
      {error && <p role="alert">{error}</p>}
      <SubmitButton />
    </form>
  );
}

/** A component of its own, because useFormStatus looks for a form above its caller. */
function SubmitButton(): ReactNode {
  const { pending } = useFormStatus();
  return <button disabled={pending}>{pending ? 'Posting…' : 'Post review'}</button>;
}
// #endregion
