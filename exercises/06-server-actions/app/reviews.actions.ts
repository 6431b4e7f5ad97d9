'use server';

import { addReview, GUEST_ID } from '@shared/shop/db/reviews.server';
import type { ReviewState } from './review-state';

export async function postReview(
  bookId: number,
  _previous: ReviewState,
  form: FormData,
): Promise<ReviewState> {
  const draft = { stars: Number(form.get('stars')), text: String(form.get('text') ?? '') };
  if (![1, 2, 3, 4, 5].includes(draft.stars)) return { error: 'Choose one to five stars.', draft };
  if (draft.text.trim().length < 10) return { error: 'Write at least 10 characters.', draft };

  await addReview({ bookId, readerId: GUEST_ID, ...draft });
  return {};
}
