'use client';

import { lazy, Suspense, useActionState, useState, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';

// #region task 1
// TODO 09.1: Load Markdown, and its libraries, only when the preview first appears. The rest of
// the editor must not wait for them.
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';

function Preview({ source }: { source: string }): ReactNode {
  return <Markdown source={source} />;
}
// #endregion

interface Props {
  source: string;
  /** Resolves to a complaint, if it refuses the text. */
  save: (source: string) => Promise<string | void>;
  /** The description, as the server rendered it. */
  children: ReactNode;
}

export function DescriptionEditor({ source, save, children }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [complaint, submit] = useActionState(
    async () => (await save(draft ?? source)) || setDraft(undefined),
    undefined,
  );

  if (draft === undefined) {
    return (
      <>
        {children}
        <button onClick={() => setDraft(source)}>Edit</button>
      </>
    );
  }
  return (
    <form action={submit}>
      <textarea
        aria-label="Description"
        rows={7}
        autoFocus
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
      <section className="card" aria-label="Preview">
        <Preview source={draft} />
      </section>
      {typeof complaint === 'string' && <p role="alert">{complaint}</p>}
      <div className="row">
        <button>Publish</button>
        <button type="button" onClick={() => setDraft(undefined)}>
          Cancel
        </button>
      </div>
    </form>
  );
}
