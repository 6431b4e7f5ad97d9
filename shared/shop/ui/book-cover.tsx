import type { ReactNode } from 'react';
import type { BookListing } from '../types';

/** Drawn in CSS, so the shop needs no images. It only repeats the title, so screen readers skip it. */
export function BookCover({ book }: { book: BookListing }): ReactNode {
  return (
    <div
      className={`cover cover-${book.id % 6}`}
      data-title={book.title}
      data-author={book.authorName}
      aria-hidden
    />
  );
}
