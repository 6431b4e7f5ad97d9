import { randomBytes, randomInt } from 'node:crypto';
import type Database from 'libsql';
import { openVersioned } from '@shared/shop/db/open-versioned.server';
import { UsageError } from '../../usage-error';
import type { ClassEvent } from '../protocol';

const VERSION = 1;
/** Marks the file as a class's, so that no other SQLite file is taken for one. */
const APPLICATION_ID = 0x52534343;
const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  CREATE TABLE room (json TEXT NOT NULL);
  CREATE TABLE learners (id INTEGER PRIMARY KEY, token_hash TEXT NOT NULL UNIQUE, name TEXT NOT NULL);
  CREATE TABLE events (
    position INTEGER PRIMARY KEY,
    learner_id INTEGER NOT NULL REFERENCES learners,
    id TEXT NOT NULL,
    time INTEGER NOT NULL,
    json TEXT NOT NULL,
    UNIQUE (learner_id, id)
  );`;

/** What the instructor has set, and what has to be the same after a restart. */
export interface Room {
  code: string;
  instructorKey: string;
  projectorKey: string;
  port?: number;
  step: string;
  timerEndsAt?: number;
  question?: string;
  isRevealed?: boolean;
}

export interface LearnerRecord {
  id: number;
  tokenHash: string;
  name: string;
}

export interface EventRecord {
  id: string;
  time: number;
  event: ClassEvent;
}

/** One class, in one SQLite file. Every method returns only once its write is on disk. */
export class Records {
  #db: Database.Database;
  #addEvent: Database.Statement;

  constructor(file: string) {
    try {
      this.#db = openVersioned(file, { version: VERSION, create });
      const [kind] = this.#db.prepare('PRAGMA application_id').raw().get() as [number];
      if (kind !== APPLICATION_ID) throw new Error('it is another kind of database');
      this.#addEvent = this.#db.prepare(
        'INSERT OR IGNORE INTO events (learner_id, id, time, json) VALUES (?, ?, ?, ?)',
      );
    } catch (error) {
      throw new UsageError(
        `Cannot open the class records in ${file}: ${(error as Error).message}.\nThey are unchanged. --new starts another class.`,
      );
    }
  }

  readRoom(): Room {
    const [json] = this.#db.prepare('SELECT json FROM room').raw().get() as [string];
    return JSON.parse(json) as Room;
  }

  writeRoom(room: Room): void {
    this.#db.prepare('UPDATE room SET json = ?').run([JSON.stringify(room)]);
  }

  readLearners(): LearnerRecord[] {
    const sql = 'SELECT id, token_hash AS tokenHash, name FROM learners ORDER BY id';
    return this.#db.prepare(sql).all() as LearnerRecord[];
  }

  writeLearner({ id, tokenHash, name }: LearnerRecord): void {
    const sql = 'INSERT INTO learners VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = ?';
    this.#db.prepare(sql).run([id, tokenHash, name, name]);
  }

  readEvents(learnerId: number): EventRecord[] {
    const sql = 'SELECT id, time, json FROM events WHERE learner_id = ? ORDER BY position';
    const rows = this.#db.prepare(sql).all([learnerId]) as (EventRecord & { json: string })[];
    return rows.map(({ id, time, json }) => ({ id, time, event: JSON.parse(json) as ClassEvent }));
  }

  /** Returns those that are new. A learner who got no receipt sends an event again. */
  addEvents(learnerId: number, events: EventRecord[]): EventRecord[] {
    const isNew = ({ id, time, event }: EventRecord): boolean =>
      this.#addEvent.run([learnerId, id, time, JSON.stringify(event)]).changes > 0;
    return this.#db.transaction(() => events.filter(isNew))();
  }

  close(): void {
    this.#db.close();
  }
}

function create(db: Database.Database): void {
  // No 0, O, 1, I or L, which are misread from the back of a room.
  const letters = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
  const room: Room = {
    code: Array.from({ length: 8 }, () => letters[randomInt(letters.length)]).join(''),
    instructorKey: randomBytes(16).toString('hex'),
    projectorKey: randomBytes(16).toString('hex'),
    step: '01',
  };
  db.exec(SCHEMA);
  db.prepare('INSERT INTO room VALUES (?)').run([JSON.stringify(room)]);
}
