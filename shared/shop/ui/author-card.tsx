import type { ReactNode } from 'react';
import type { Author } from '../types';

export function AuthorCard({ author }: { author: Author }): ReactNode {
  return (
    <section className="card">
      <h2>{`About ${author.name}`}</h2>
      <p>{author.bio}</p>
    </section>
  );
}
