import type { ReactNode } from 'react';
import { AccountLink } from '../shop/account-page.server';
import { CartLink } from '../shop/cart-page.server';
import { ShopLayout } from '../shop/shop-layout';

export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  const nav = (
    <>
      <a href="/authors">Authors</a>
      <AccountLink />
      <CartLink />
    </>
  );
  return (
    <ShopLayout title={null} nav={nav}>
      {children}
    </ShopLayout>
  );
}
