import type { ReactNode } from 'react';
import { bookIdIn } from '@shared/shop/routes';
import { ListPage } from '@solutions/07-refetch-preserved-state/app/list-page.server';
import { notFound, redirect } from '@solutions/08-errors/stack/signals';
import { ShopLayout } from '@solutions/09-code-splitting/app/shop-layout';
import { CartLink, CartPage } from '@solutions/10-caching/app/cart-page.server';
import { AccountLink, AccountPage } from '@solutions/11-trust-boundary/app/account-page.server';
import { BookPage } from '@solutions/11-trust-boundary/app/book-page.server';
import { AuthorPage, AuthorsPage } from './author-pages.server';
import { BookMeta, PageMeta } from './page-meta.server';

export { NotFound } from '@solutions/08-errors/app/not-found';

export function isStatic(pathname: string): boolean {
  return /^\/authors(\/\d{1,9})?$/.test(pathname);
}

/** The most visited ones. The other static pages are rendered when someone first asks. */
export function prerenderPaths(): string[] {
  return ['/authors', '/authors/1'];
}

export default function Root({ url }: { url: URL }): ReactNode {
  // A static page is the same for everyone, so it cannot show who is signed in, or their cart.
  const personal = isStatic(url.pathname) ? (
    <>
      <a href="/account">Account</a>
      <a href="/cart">Cart</a>
    </>
  ) : (
    <>
      <AccountLink />
      <CartLink />
    </>
  );
  return (
    <ShopLayout
      title={null}
      nav={
        <>
          <a href="/authors">Authors</a>
          {personal}
        </>
      }
    >
      {pageAt(url)}
    </ShopLayout>
  );
}

function pageAt(url: URL): ReactNode {
  const { pathname, searchParams } = url;
  const bookId = bookIdIn(pathname);
  if (bookId !== undefined)
    return (
      <>
        <BookMeta id={bookId} />
        <BookPage key={bookId} id={bookId} url={url} />
      </>
    );
  if (pathname === '/') return titled('All books', <ListPage term={searchParams.get('q') ?? ''} />);
  if (pathname === '/cart') return titled('Your cart', <CartPage />);
  if (pathname === '/account') return titled('Account', <AccountPage />);
  if (pathname === '/authors') return <AuthorsPage />;
  if (isStatic(pathname)) return <AuthorPage id={Number(pathname.split('/')[2])} />;
  if (pathname === '/books') redirect('/');
  notFound();
}

function titled(title: string, page: ReactNode): ReactNode {
  return (
    <>
      <PageMeta title={title} />
      {page}
    </>
  );
}
