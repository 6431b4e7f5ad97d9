import type { ReactNode } from 'react';
import type { ReviewOrder } from '@shared/shop/types';

export function orderIn(url: URL): ReviewOrder {
  return url.searchParams.get('order') === 'best' ? 'best' : 'newest';
}

/** Plain links. The router turns a click on one into a refetch. */
export function OrderLinks({ order }: { order: ReviewOrder }): ReactNode {
  return (
    <nav className="row" aria-label="Order of reviews">
      <a href="?order=newest" aria-current={order === 'newest'}>
        Newest first
      </a>
      <a href="?order=best" aria-current={order === 'best'}>
        Best first
      </a>
    </nav>
  );
}
