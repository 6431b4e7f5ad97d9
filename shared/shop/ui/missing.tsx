import type { ReactNode } from 'react';

export function Missing(): ReactNode {
  return (
    <section>
      <h1>Not on our shelves</h1>
      <p>
        There is nothing at this address. <a href="/">See all books</a>.
      </p>
    </section>
  );
}
