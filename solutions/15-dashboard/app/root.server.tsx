import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { notFound } from '@solutions/08-errors/stack/signals';
import { Dashboard } from './dashboard.server';
import { getDefinitions } from './given/figures.server';

// #region task 1
export function isStatic(pathname: string): boolean {
  return pathname === '/definitions';
}

export function prerenderPaths(): string[] {
  return ['/definitions'];
}
// #endregion

export default function Root({ url }: { url: URL }): ReactNode {
  const Page = { '/': Dashboard, '/definitions': Definitions }[url.pathname] ?? notFound();
  return (
    <Document title="The dashboard">
      <ShopFrame nav={<a href="/definitions">Definitions</a>}>
        <Page />
      </ShopFrame>
    </Document>
  );
}

async function Definitions(): Promise<ReactNode> {
  return (
    <>
      <h1>Definitions</h1>
      <Markdown source={await getDefinitions()} />
    </>
  );
}
