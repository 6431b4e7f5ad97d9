import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { Document } from '@shared/shop/ui/document';
import { Missing } from '@shared/shop/ui/missing';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { ListPage } from '@solutions/03-server-client-split/app/list-page.server';
import { BookPage } from './book-page.server';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document>
      <ShopFrame>{pageAt(url)}</ShopFrame>
    </Document>
  );
}

function pageAt(url: URL): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return <BookPage id={bookId} />;
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  return <Missing />;
}
