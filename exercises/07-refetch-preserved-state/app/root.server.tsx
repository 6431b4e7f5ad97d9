import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { Document } from '@shared/shop/ui/document';
import { Missing } from '@shared/shop/ui/missing';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { CartLink, CartPage } from '@solutions/06-server-actions/app/cart-page.server';
import { BookPage } from './book-page.server';
import { ListPage } from './list-page.server';
import { orderIn } from './order-links';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document>
      <ShopFrame nav={<CartLink />}>{pageAt(url)}</ShopFrame>
    </Document>
  );
}

function pageAt(url: URL): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) {
    // #region task 5
    // TODO 07.5: Start afresh for another book, but not for another order of the reviews.
    return <BookPage id={bookId} order={orderIn(url)} />;
    // #endregion
  }
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  if (url.pathname === '/cart') return <CartPage />;
  return <Missing />;
}
