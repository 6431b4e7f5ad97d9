import type { ReactNode } from 'react';
import { AboutAuthor, RelatedBooks } from '@solutions/03-server-client-split/app/sidebar.server';
import { Stock } from '@solutions/05-suspense-streaming/app/stock.server';
import { PartBoundary } from './part-boundary.client';
import { Part } from './part';
import { Delivery } from './shop-delivery.server';

interface Props {
  bookId: number;
  author?: ReactNode;
  children?: ReactNode;
}

export function BookSidebar({
  bookId,
  author = <AboutAuthor bookId={bookId} />,
  children,
}: Props): ReactNode {
  return (
    <>
      <PartBoundary name="the stock">
        <Stock bookId={bookId} />
      </PartBoundary>
      <Part name="the author">{author}</Part>
      <Part name="related books">
        <RelatedBooks bookId={bookId} />
      </Part>
      {children}
      <Delivery />
    </>
  );
}
