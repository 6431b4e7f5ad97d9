import type { ReactNode } from 'react';
import type { Book } from '@shared/shop/types';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { LikeButton } from './like-button';
import { Markdown } from './markdown';

export function BookIntro({ book }: { book: Book }): ReactNode {
  return (
    <BookSummary book={book}>
      <Markdown source={book.description} />
      <LikeButton key={book.id} bookId={book.id} likes={book.likes} />
    </BookSummary>
  );
}
