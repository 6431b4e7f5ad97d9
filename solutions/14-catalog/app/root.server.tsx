import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { notFound } from '@solutions/08-errors/stack/signals';
import { Catalog } from './catalog.server';

export default function Root({ url }: { url: URL }): ReactNode {
  if (url.pathname !== '/') notFound();
  const order = url.searchParams.get('order') === 'price' ? 'price' : 'title';
  return (
    <Document title="The catalog">
      <ShopFrame>
        <h1>The catalog</h1>
        <nav className="row" aria-label="Order">
          <a href="/" aria-current={order === 'title'}>
            By title
          </a>
          <a href="/?order=price" aria-current={order === 'price'}>
            By price
          </a>
        </nav>
        {/* #region task 3 */}
        <Catalog order={order} />
        {/* #endregion */}
      </ShopFrame>
    </Document>
  );
}
