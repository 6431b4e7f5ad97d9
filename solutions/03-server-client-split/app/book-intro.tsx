// #region task 3
import type { ReactNode } from 'react';
import type { Book } from '@shared/shop/types';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { LikeButton } from './like-button.client';
import { SaveButton } from './save-button.client';

/** A shared component. Only the server imports it, so that is where it and Markdown run. */
export function BookIntro({ book }: { book: Book }): ReactNode {
  return (
    <BookSummary book={book}>
      <Markdown source={book.description} />
      <div className="row">
        <LikeButton bookId={book.id} likes={book.likes} />
        <SaveButton bookId={book.id} />
      </div>
    </BookSummary>
  );
}
// #endregion
