import type { ReactNode } from 'react';
import { getSampleReaders } from '@shared/shop/db/readers.server';
import type { Reviewer } from '@shared/shop/types';
import { redirect } from '@solutions/08-errors/stack/signals';
import { currentReader, endSession, startSession } from './session.server';

export async function AccountLink(): Promise<ReactNode> {
  return <a href="/account">{(await currentReader())?.name ?? 'Sign in'}</a>;
}

/** A stand-in for real sign-in, which would ask for a password. All that follows from it is real. */
export async function AccountPage(): Promise<ReactNode> {
  const [reader, readers] = await Promise.all([currentReader(), getSampleReaders()]);

  async function signOut(): Promise<void> {
    'use server';
    await endSession();
  }

  return (
    <>
      <h1>{reader ? `Signed in as ${reader.name}` : 'Sign in'}</h1>
      <p className="muted">This is a sample shop, so anyone may be any reader.</p>
      <form className="row">
        {readers.map((each) => (
          <SignInButton key={each.id} {...each} />
        ))}
        {reader && <button formAction={signOut}>Sign out</button>}
      </form>
    </>
  );
}

function SignInButton({ id, name }: Reviewer): ReactNode {
  async function signIn(): Promise<void> {
    'use server';
    await startSession(id); // `id` is closed over: it travels to the browser and back, sealed.
    redirect('/');
  }
  return <button formAction={signIn}>{`Sign in as ${name}`}</button>;
}
