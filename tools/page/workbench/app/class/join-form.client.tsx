'use client';

import { useActionState, type ReactNode } from 'react';
import { join } from './class.actions';

export function JoinForm({ knownName }: { knownName?: string }): ReactNode {
  const [{ complaint, address, name = knownName }, submit, isPending] = useActionState(join, {});
  return (
    <form action={submit} className="join-form">
      <label>
        Join address
        <input name="address" defaultValue={address} required spellCheck={false} />
      </label>
      <label>
        Your name
        <input name="name" defaultValue={name} required />
      </label>
      <button disabled={isPending}>{isPending ? 'Joining…' : 'Join'}</button>
      {complaint && <p role="alert">{complaint}</p>}
    </form>
  );
}
