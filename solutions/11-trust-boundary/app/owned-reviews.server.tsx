import type { ReactNode } from 'react';
import { getReaders } from '@shared/shop/db/readers.server';
import { getRating, getReviews } from '@shared/shop/db/reviews.server';
import type { Reader, Review, ReviewOrder } from '@shared/shop/types';
import { RatingLine } from '@shared/shop/ui/rating-line';
import { ReviewCard } from '@shared/shop/ui/review-card';
import { Panel } from '@solutions/03-server-client-split/app/panel.client';
import { ReviewerName } from './reviewer-name.client';
import { deleteReview } from './reviews.actions';
import { currentReader } from './session.server';

export async function OwnedReviews({
  bookId,
  order,
}: {
  bookId: number;
  order: ReviewOrder;
}): Promise<ReactNode> {
  const [rating, reviews] = await Promise.all([getRating(bookId), getReviews(bookId, order)]);
  return (
    <>
      <RatingLine rating={rating} />
      <Cards reviews={reviews} />
    </>
  );
}

async function Cards({ reviews }: { reviews: Review[] }): Promise<ReactNode> {
  const [visitor, readers] = await Promise.all([
    currentReader(),
    getReaders(reviews.map(({ readerId }) => readerId)),
  ]);
  const readersById = new Map(readers.map((reader) => [reader.id, reader]));
  return (
    <Panel label="reviews">
      {reviews.map((review) => (
        <ReviewCard
          key={review.id}
          review={review}
          reviewer={signature(readersById.get(review.readerId)!)}
        >
          {review.readerId === visitor?.id && (
            <form action={deleteReview}>
              <input type="hidden" name="reviewId" value={review.id} />
              <button>Delete</button>
            </form>
          )}
        </ReviewCard>
      ))}
    </Panel>
  );
}

function signature(reader: Reader): ReactNode {
  // #region task 3
  // React sends the object that it is given, and not the type. List what may be public.
  return <ReviewerName reviewer={{ id: reader.id, name: reader.name }} />;
  // #endregion
}
