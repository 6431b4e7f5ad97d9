import type { ReactNode } from 'react';
import type { Book } from '../types';
import { BookCover } from './book-cover';
import { formatPrice } from './format-price';

interface Props {
  book: Book;
  cover?: ReactNode;
  price?: ReactNode;
  children: ReactNode;
}

export function BookSummary({ book, cover, price, children }: Props): ReactNode {
  return (
    <section className="book-summary">
      {cover ?? <BookCover book={book} />}
      <div>
        <h1>{book.title}</h1>
        <p className="muted">{`${book.authorName} · ${book.genre} · ${book.published.slice(0, 4)}`}</p>
        <p className="price">{price ?? formatPrice(book.priceCents)}</p>
        {children}
      </div>
    </section>
  );
}
