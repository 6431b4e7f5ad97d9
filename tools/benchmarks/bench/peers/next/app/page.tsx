import type { ReactNode } from 'react';
import { ListPage } from '../shop/list-page.server';
import { PageMeta } from '../shop/page-meta.server';

export default async function Page({ searchParams }: PageProps<'/'>): Promise<ReactNode> {
  const { q = '' } = await searchParams;
  return (
    <>
      <PageMeta title="All books" />
      <ListPage term={String(q)} />
    </>
  );
}
