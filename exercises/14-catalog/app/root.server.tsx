import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document title="The catalog">
      <ShopFrame>
        <h1>The catalog</h1>
        <p>{`Nothing is at ${url.pathname} yet. The brief is in exercises/14-catalog/README.md.`}</p>
      </ShopFrame>
    </Document>
  );
}
