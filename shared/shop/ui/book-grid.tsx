import type { ReactNode } from 'react';
import type { BookListing } from '../types';
import { BookCover } from './book-cover';
import { formatPrice } from './format-price';

export function BookGrid({ books }: { books: BookListing[] }): ReactNode {
  if (books.length === 0) return <p className="muted">No books found.</p>;
  return (
    <ul className="book-grid">
      {books.map((book) => (
        <li key={book.id}>
          <a href={`/books/${book.id}`}>
            <BookCover book={book} />
            {book.title}
          </a>
          <p className="muted">
            {book.authorName}
            <br />
            {formatPrice(book.priceCents)}
          </p>
        </li>
      ))}
    </ul>
  );
}
