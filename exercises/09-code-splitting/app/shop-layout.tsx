import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { CurrencyPicker, CurrencyProvider } from './currency.client';

interface Props {
  title?: string | null;
  nav: ReactNode;
  children: ReactNode;
}

export function ShopLayout({ title, nav, children }: Props): ReactNode {
  return (
    <Document title={title}>
      <CurrencyProvider>
        <ShopFrame
          nav={
            <>
              {nav}
              <CurrencyPicker />
            </>
          }
        >
          {children}
        </ShopFrame>
      </CurrencyProvider>
    </Document>
  );
}
