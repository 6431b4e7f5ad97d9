import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';

export default function Root({ url }: { url: URL }): ReactNode {
  return (
    <Document title={null}>
      <ShopFrame>
        <h1>The journal</h1>
        <p>{`Nothing is at ${url.pathname} yet. The brief is in exercises/13-blog/README.md.`}</p>
      </ShopFrame>
    </Document>
  );
}
