import { randomUUID } from 'node:crypto';
import { cache } from 'react';
import { addSession, getReaderOfSession, removeSession } from '@shared/shop/db/readers.server';
import type { Reader } from '@shared/shop/types';
import { cookies } from '@solutions/10-caching/stack/request-context';

/** Who is asking. The answer comes from the request's cookie, and never from an argument. */
export const currentReader = cache(async (): Promise<Reader | undefined> => {
  const token = cookies().get('session');
  return token ? getReaderOfSession(token) : undefined;
});

export async function startSession(readerId: number): Promise<void> {
  const token = randomUUID();
  await addSession(token, readerId);
  cookies().set('session', token);
}

export async function endSession(): Promise<void> {
  await removeSession(cookies().get('session') ?? '');
  cookies().set('session', '', { maxAge: 0 });
}
