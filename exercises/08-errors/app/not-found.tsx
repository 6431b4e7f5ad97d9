import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { Missing } from '@shared/shop/ui/missing';
import { ShopFrame } from '@shared/shop/ui/shop-frame';

export function NotFound(): ReactNode {
  return (
    <Document>
      <ShopFrame>
        <Missing />
      </ShopFrame>
    </Document>
  );
}
