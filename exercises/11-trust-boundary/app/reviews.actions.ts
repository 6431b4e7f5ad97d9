'use server';

import { addReview, getReview, GUEST_ID, removeReview } from '@shared/shop/db/reviews.server';
import type { ReviewState } from '@solutions/06-server-actions/app/review-state';
import { notFound } from '@solutions/08-errors/stack/signals';
import { loadBook } from '@solutions/10-caching/app/cached-book.server';
import { parseReview } from './review-input.server';
import { currentReader } from './session.server';

export async function postReview(
  bookId: number,
  _previous: ReviewState,
  form: FormData,
): Promise<ReviewState> {
  // An argument bound with `bind` comes back from the browser as it likes, just as the form does.
  const book = (await loadBook(Number(bookId) || 0)) ?? notFound();
  const input = parseReview(form);
  if ('error' in input)
    return {
      ...input,
      draft: { stars: Number(form.get('stars')), text: String(form.get('text') ?? '') },
    };

  await addReview({ bookId: book.id, readerId: (await currentReader())?.id ?? GUEST_ID, ...input });
  return {};
}

export async function deleteReview(form: FormData): Promise<void> {
  const reviewId = Number(form.get('reviewId')) || 0;

  // #region task 1
  // TODO 11.1: Delete the review only if the reader who is signed in wrote it.
  await removeReview(reviewId);
  // #endregion
}
