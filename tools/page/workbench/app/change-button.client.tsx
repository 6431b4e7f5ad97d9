'use client';

import { useActionState, type ReactNode } from 'react';

/** Asks before it changes the learner's files, and then says what happened. */
export function ChangeButton({
  label,
  change,
}: {
  label: string;
  change: () => Promise<string>;
}): ReactNode {
  const [outcome, submit] = useActionState(() => change(), '');
  return (
    <>
      <form
        action={submit}
        onSubmit={(event) =>
          confirm(`${label}? Your files are backed up first.`) || event.preventDefault()
        }
      >
        <button>{label}</button>
      </form>
      {outcome && (
        <p className="outcome" role="status">
          {outcome}
        </p>
      )}
    </>
  );
}
