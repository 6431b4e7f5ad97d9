import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { CartLink, CartPage } from '@solutions/06-server-actions/app/cart-page.server';
import { ListPage } from '@solutions/07-refetch-preserved-state/app/list-page.server';
import { notFound, redirect } from '@solutions/08-errors/stack/signals';
import { BookPage } from './book-page.server';
import { ShopLayout } from './shop-layout';

export { NotFound } from '@solutions/08-errors/app/not-found';

export default function Root({ url }: { url: URL }): ReactNode {
  return <ShopLayout nav={<CartLink />}>{pageAt(url)}</ShopLayout>;
}

function pageAt(url: URL): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return <BookPage key={bookId} id={bookId} url={url} />;
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  if (url.pathname === '/cart') return <CartPage />;
  if (url.pathname === '/books') redirect('/');
  notFound();
}
