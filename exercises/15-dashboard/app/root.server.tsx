import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document title="The dashboard">
      <ShopFrame>
        <h1>The dashboard</h1>
        <p>{`Nothing is at ${url.pathname} yet. The brief is in exercises/15-dashboard/README.md.`}</p>
      </ShopFrame>
    </Document>
  );
}
