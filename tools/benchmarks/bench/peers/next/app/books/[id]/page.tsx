import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { BookPage } from '../../../shop/book-page.server';
import { BookMeta } from '../../../shop/page-meta.server';

export default async function Page(props: PageProps<'/books/[id]'>): Promise<ReactNode> {
  const id = Number((await props.params).id) || 0;
  // A page gets its parameters, and not its URL. The share card needs the whole of it.
  const query = new URLSearchParams((await props.searchParams) as Record<string, string>);
  const url = new URL(`http://${(await headers()).get('Host')}/books/${id}?${query}`);
  return (
    <>
      <BookMeta id={id} />
      <BookPage id={id} url={url} />
    </>
  );
}
