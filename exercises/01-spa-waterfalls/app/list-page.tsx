import type { ReactNode } from 'react';
import { BookGrid } from '@shared/shop/ui/book-grid';
import { SearchForm } from '@shared/shop/ui/search-form';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { fetchBooks } from './api-client';
import { useData } from './use-data';

export function ListPage({ term }: { term: string }): ReactNode {
  const books = useData(fetchBooks, term);
  return (
    <>
      <h1>All books</h1>
      <SearchForm key={term} term={term} />
      {books ? <BookGrid books={books} /> : <Skeleton of="books" />}
    </>
  );
}
