import type { ReactNode } from 'react';
import { AuthorPage } from '../../../shop/author-pages.server';

export default async function Page({ params }: PageProps<'/authors/[id]'>): Promise<ReactNode> {
  return <AuthorPage id={Number((await params).id)} />;
}
