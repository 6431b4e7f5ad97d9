import type { ReactNode } from 'react';
import type { Book } from '@shared/shop/types';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { SaveButton } from '@solutions/03-server-client-split/app/save-button.client';
import { AddToCart } from './cart-controls';
import { addBook } from './cart.actions';
import { LikeButton } from './like-button.client';
import { likeBook } from './likes.actions';

export function BookIntro({ book }: { book: Book }): ReactNode {
  return (
    <BookSummary book={book}>
      <Markdown source={book.description} />
      <div className="row">
        <AddToCart bookId={book.id} add={addBook} />
        <SaveButton bookId={book.id} />
        <LikeButton likes={book.likes} like={likeBook.bind(null, book.id)} />
      </div>
    </BookSummary>
  );
}
