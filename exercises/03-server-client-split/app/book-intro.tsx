// #region task 3
// TODO 03.3: Keep Markdown, and its two libraries, out of the browser. Both buttons must still work.
'use client';

import { useState, type ReactNode } from 'react';
import type { Book } from '@shared/shop/types';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { postLike } from '@solutions/01-spa-waterfalls/app/api-client';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { LikeButton } from './like-button.client';
import { SaveButton } from './save-button.client';

export function BookIntro({ book }: { book: Book }): ReactNode {
  const [count, setCount] = useState(book.likes);
  const like = async (): Promise<void> => setCount(await postLike(book.id));

  return (
    <BookSummary book={book}>
      <Markdown source={book.description} />
      <div className="row">
        <button onClick={like}>{`♥ Like · ${count}`}</button>
        <SaveButton bookId={book.id} />
      </div>
    </BookSummary>
  );
}
// #endregion
