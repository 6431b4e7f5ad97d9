import type { ReactNode } from 'react';
import type { BookListing } from '../types';
import { BookGrid } from './book-grid';

export function RelatedShelf({ books }: { books: BookListing[] }): ReactNode {
  return (
    <section className="card">
      <h2>On the same shelf</h2>
      <BookGrid books={books} />
    </section>
  );
}
