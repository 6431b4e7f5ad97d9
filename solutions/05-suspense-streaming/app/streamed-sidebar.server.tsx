import { Suspense, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';
import {
  AboutAuthor,
  DeliveryNote,
  RelatedBooks,
} from '@solutions/03-server-client-split/app/sidebar.server';

export function StreamedSidebar({ bookId }: { bookId: number }): ReactNode {
  // #region task 2
  return (
    <>
      <Suspense fallback={<Skeleton of="the author" />}>
        <AboutAuthor bookId={bookId} />
      </Suspense>
      <Suspense fallback={<Skeleton of="related books" />}>
        <RelatedBooks bookId={bookId} />
      </Suspense>
      <DeliveryNote />
    </>
  );
  // #endregion
}
