'use client';

import { useActionState, useState, type ReactNode } from 'react';
import { MAX_LENGTH, type CommentState } from './comment-state';

interface Props {
  action: (previous: CommentState, form: FormData) => Promise<CommentState>;
}

export function CommentForm({ action }: Props): ReactNode {
  const [state, submit, isPending] = useActionState(action, {});
  const { error, draft } = state;
  // React resets the form after each action, so a length counts only until the next state.
  const [typed, setTyped] = useState<{ since: CommentState; length: number }>();
  const length = typed?.since === state ? typed.length : (draft?.text.length ?? 0);

  return (
    <form action={submit} className="review-form">
      <p>
        <label>
          Name <input name="name" defaultValue={draft?.name} />
        </label>
      </p>
      <label htmlFor="comment">Comment</label>
      <textarea
        id="comment"
        name="text"
        defaultValue={draft?.text}
        onChange={(event) => setTyped({ since: state, length: event.target.value.length })}
      />
      <p className="muted">{`${MAX_LENGTH - length} characters left`}</p>
      {error && <p role="alert">{error}</p>}
      <button disabled={isPending}>Post comment</button>
    </form>
  );
}
