import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { CartLink, CartPage } from '@solutions/06-server-actions/app/cart-page.server';
import { ListPage } from '@solutions/07-refetch-preserved-state/app/list-page.server';
import { orderIn } from '@solutions/07-refetch-preserved-state/app/order-links';
import { notFound, redirect } from '../stack/signals';
import { BookPage } from './book-page.server';

export { NotFound } from './not-found';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document>
      <ShopFrame nav={<CartLink />}>{pageAt(url)}</ShopFrame>
    </Document>
  );
}

function pageAt(url: URL): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return <BookPage key={bookId} id={bookId} order={orderIn(url)} />;
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  if (url.pathname === '/cart') return <CartPage />;
  if (url.pathname === '/books') redirect('/');
  notFound();
}
