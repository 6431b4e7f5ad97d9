// Events wait here until the board has them. Each is a file, so any process can add one at any time.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { remove } from '@shared/workspace/remove.mjs';
import { readStore, writeAtomically } from '../../learning/progress/json-store';
import { classEvent, type ClassEvent } from '../protocol';
import { CLASS_DIR, type Membership } from './membership';

const VERSION = 1;
const schema = z.object({
  version: z.literal(VERSION),
  id: z.uuid(),
  time: z.int(),
  event: classEvent,
});

export type Waiting = z.infer<typeof schema> & { file: string };

/** Leaves out what a system or an editor puts beside an event, such as `._….json`. */
const EVENT_FILE = /^\d[\w-]*\.json$/;

let count = 0;

/** One for each class, so that what was meant for one never reaches another. */
const folderOf = ({ code }: Membership): string => path.join(CLASS_DIR, 'outbox', code);

export function addToOutbox(membership: Membership, event: ClassEvent): void {
  const entry = schema.parse({ version: VERSION, id: randomUUID(), time: Date.now(), event });
  const name = `${entry.time}-${String(count++).padStart(6, '0')}-${entry.id}.json`;
  writeAtomically(path.join(folderOf(membership), name), JSON.stringify(entry));
}

/** Oldest first. */
export function waitingFiles(membership: Membership): string[] {
  const folder = folderOf(membership);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => EVENT_FILE.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

export function readOutbox(membership: Membership, limit = Infinity): Waiting[] {
  return waitingFiles(membership)
    .slice(0, limit)
    .flatMap((file) => {
      const entry = readStore(file, VERSION, schema);
      return entry ? { ...entry, file } : [];
    });
}

export function removeFromOutbox(sent: Waiting[]): void {
  for (const { file } of sent) remove(file);
}
