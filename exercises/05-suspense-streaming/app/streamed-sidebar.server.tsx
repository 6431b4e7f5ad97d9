import { Suspense, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';
import {
  AboutAuthor,
  DeliveryNote,
  RelatedBooks,
} from '@solutions/03-server-client-split/app/sidebar.server';

export function StreamedSidebar({ bookId }: { bookId: number }): ReactNode {
  // #region task 2
  // TODO 05.2: Let the author and the related books each arrive when they are ready. Until then,
  // show a <Skeleton> of "the author" or of "related books".
  return (
    <>
      <AboutAuthor bookId={bookId} />
      <RelatedBooks bookId={bookId} />
      <DeliveryNote />
    </>
  );
  // #endregion
}
