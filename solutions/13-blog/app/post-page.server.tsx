import { Suspense, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { notFound } from '@solutions/08-errors/stack/signals';
import { CommentForm } from './comment-form.client';
import { postComment } from './comments.actions';
import { getComments, getPost } from './given/blog.server';

/** The post is in the shell: a page without it is of no use, and it decides the status. */
export async function PostPage({ slug }: { slug: string }): Promise<ReactNode> {
  const post = (await getPost(slug)) ?? notFound();
  return (
    <article>
      <title>{post.title}</title>
      <h1>{post.title}</h1>
      <Markdown source={post.body} />
      <h2>Comments</h2>
      {/* #region task 2 */}
      <Suspense fallback={<Skeleton of="comments" />}>
        <Comments slug={slug} />
      </Suspense>
      {/* #endregion */}
      <CommentForm action={postComment.bind(null, slug)} />
    </article>
  );
}

async function Comments({ slug }: { slug: string }): Promise<ReactNode> {
  return (await getComments(slug)).map(({ id, name, text }) => (
    <section key={id} className="review">
      <strong>{name}</strong>
      <p>{text}</p>
    </section>
  ));
}
