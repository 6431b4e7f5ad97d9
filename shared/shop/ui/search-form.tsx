import type { ReactNode } from 'react';

/** A plain form: searching loads a new page. */
export function SearchForm({ term }: { term: string }): ReactNode {
  return (
    <form className="search" role="search" action="/">
      <input
        type="search"
        name="q"
        aria-label="Search"
        placeholder="Title or author"
        defaultValue={term}
      />
      <button>Search</button>
    </form>
  );
}
