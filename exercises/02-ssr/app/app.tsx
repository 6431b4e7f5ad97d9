import type { ReactNode } from 'react';
import { BookGrid } from '@shared/shop/ui/book-grid';
import { Missing } from '@shared/shop/ui/missing';
import { SearchForm } from '@shared/shop/ui/search-form';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { BookPage } from './book-page';
import type { PageData } from './page-data';

/** Renders twice with the same data: on the server, and then in the browser. */
export function App({ data }: { data: PageData }): ReactNode {
  return (
    <ShopFrame>
      {data.page === 'list' && (
        <>
          <h1>All books</h1>
          <SearchForm term={data.term} />
          <BookGrid books={data.books} />
        </>
      )}
      {data.page === 'book' && <BookPage {...data} />}
      {data.page === 'missing' && <Missing />}
    </ShopFrame>
  );
}
