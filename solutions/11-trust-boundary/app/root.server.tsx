import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { ListPage } from '@solutions/07-refetch-preserved-state/app/list-page.server';
import { notFound, redirect } from '@solutions/08-errors/stack/signals';
import { ShopLayout } from '@solutions/09-code-splitting/app/shop-layout';
import { CartLink, CartPage } from '@solutions/10-caching/app/cart-page.server';
import { AccountLink, AccountPage } from './account-page.server';
import { BookPage } from './book-page.server';

export { NotFound } from '@solutions/08-errors/app/not-found';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <ShopLayout
      nav={
        <>
          <AccountLink />
          <CartLink />
        </>
      }
    >
      {pageAt(url)}
    </ShopLayout>
  );
}

function pageAt(url: URL): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return <BookPage key={bookId} id={bookId} url={url} />;
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  if (url.pathname === '/cart') return <CartPage />;
  if (url.pathname === '/account') return <AccountPage />;
  if (url.pathname === '/books') redirect('/');
  notFound();
}
