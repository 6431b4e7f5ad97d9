import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { Missing } from '@shared/shop/ui/missing';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { useLocation } from '../stack/use-location';
import { BookPage } from './book-page';
import { ListPage } from './list-page';

export function App(): ReactNode {
  const url = useLocation();
  return (
    <ShopFrame>
      <Page url={url} />
    </ShopFrame>
  );
}

function Page({ url }: { url: URL }): ReactNode {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return <BookPage id={bookId} />;
  if (url.pathname === '/') return <ListPage term={url.searchParams.get('q') ?? ''} />;
  return <Missing />;
}
