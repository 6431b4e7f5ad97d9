import type { ReactNode } from 'react';
import './shop.css';

export const SHOP_NAME = 'Low Tide Books';

export function ShopFrame({ nav, children }: { nav?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="shop">
      <a className="skip-link" href="#main">
        Skip to content
      </a>
      <header className="masthead">
        <a className="brand" href="/">
          {SHOP_NAME}
        </a>
        {nav && <nav aria-label="Shop">{nav}</nav>}
      </header>
      <main id="main">{children}</main>
      <footer>Every book, author and review in this shop is invented.</footer>
    </div>
  );
}
