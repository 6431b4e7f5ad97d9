import type { ReactNode } from 'react';
import { getPosts } from './given/blog.server';

export async function PostList(): Promise<ReactNode> {
  return (
    <>
      <title>The journal</title>
      <h1>The journal</h1>
      {(await getPosts()).map(({ slug, title, published }) => (
        <article key={slug} className="card">
          <h2>
            <a href={`/posts/${slug}`}>{title}</a>
          </h2>
          <time className="muted">{published}</time>
        </article>
      ))}
    </>
  );
}
