import type { ZodType } from 'zod';
import { UsageError } from '../../basics/usage-error';
import { LIMITS, syncReply, type SyncReply } from '../protocol';
import type { Membership } from './membership';
import { readOutbox, removeFromOutbox } from './outbox';

const TIMEOUT_MS = 8000;

/** The board answered, and said no. Asking again will not help. */
export class Refused extends UsageError {}

export async function callBoard<Reply>(
  { origin, token }: { origin: string; token: string },
  route: 'join' | 'sync',
  body: object,
  schema: ZodType<Reply>,
): Promise<Reply> {
  const response = await fetch(`${origin}/api/v1/${route}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new UsageError(
      `The board at ${origin} does not answer. Is it running, and are you on its network?`,
    );
  });
  const json = (await response.json().catch(() => undefined)) as { refusal?: unknown } | undefined;
  if (typeof json?.refusal === 'string') throw new Refused(json.refusal);

  // A Wi-Fi sign-in page answers 200 too, and must not pass for a receipt.
  const { data } = schema.safeParse(json);
  if (response.ok && data) return data;
  throw new UsageError(`Something answers at ${origin}, but it is not a class board.`);
}

/** Sends all that is waiting, and gets the news of the room. The board ignores what it already has. */
export async function sync(membership: Membership): Promise<SyncReply> {
  const batch = readOutbox(membership, LIMITS.eventsPerMessage);
  const events = batch.map(({ id, time, event }) => ({
    id,
    ageMs: Math.max(0, Date.now() - time),
    event,
  }));
  const { origin, code, tokens } = membership;
  const reply = await callBoard(
    { origin, token: tokens[code] ?? '' },
    'sync',
    { events },
    syncReply,
  );
  removeFromOutbox(batch);
  return batch.length === LIMITS.eventsPerMessage ? sync(membership) : reply;
}
