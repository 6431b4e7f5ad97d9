import type { ReactNode } from 'react';
import { searchBooks } from '@shared/shop/db/books.server';
import { BookGrid } from '@shared/shop/ui/book-grid';
import { SearchForm } from '@shared/shop/ui/search-form';

export async function ListPage({ term }: { term: string }): Promise<ReactNode> {
  const books = await searchBooks(term);
  return (
    <>
      <h1>All books</h1>
      <SearchForm term={term} />
      <BookGrid books={books} />
    </>
  );
}
