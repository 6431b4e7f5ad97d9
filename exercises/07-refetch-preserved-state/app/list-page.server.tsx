import type { ReactNode } from 'react';
import { searchBooks } from '@shared/shop/db/books.server';
import { BookGrid } from '@shared/shop/ui/book-grid';
import { SearchBox } from './search-box.client';

export async function ListPage({ term }: { term: string }): Promise<ReactNode> {
  return (
    <>
      <h1>All books</h1>
      <SearchBox term={term} />
      <BookGrid books={await searchBooks(term)} />
    </>
  );
}
