import type { ReactNode } from 'react';

interface Props {
  summary: ReactNode;
  sidebar: ReactNode;
  reviews: ReactNode;
}

export function BookLayout({ summary, sidebar, reviews }: Props): ReactNode {
  return (
    <article className="book-layout">
      {summary}
      <section className="reviews">
        <h2>Reviews</h2>
        {reviews}
      </section>
      <aside>{sidebar}</aside>
    </article>
  );
}
