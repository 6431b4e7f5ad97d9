import type { ReactNode } from 'react';
import { getAuthors, searchBooks } from '@shared/shop/db/books.server';
import { BookGrid } from '@shared/shop/ui/book-grid';
import { notFound } from '@solutions/08-errors/stack/signals';
import { PageMeta } from './page-meta.server';

export async function AuthorsPage(): Promise<ReactNode> {
  return (
    <>
      <PageMeta title="Authors" />
      <h1>Authors</h1>
      {(await getAuthors()).map(({ id, name, bio }) => (
        <section key={id} className="card">
          <h2>
            <a href={`/authors/${id}`}>{name}</a>
          </h2>
          <p>{bio}</p>
        </section>
      ))}
    </>
  );
}

export async function AuthorPage({ id }: { id: number }): Promise<ReactNode> {
  const author = (await getAuthors()).find((each) => each.id === id) ?? notFound();
  return (
    <>
      <PageMeta title={author.name} description={author.bio} />
      <h1>{author.name}</h1>
      <p>{author.bio}</p>
      <BookGrid books={await searchBooks(author.name)} />
    </>
  );
}
