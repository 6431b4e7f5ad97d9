import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';

export interface Format {
  /** Stored in SQLite's `user_version`. A change to the tables needs a new one, and a migration. */
  version: number;
  /** Fills a new, empty file. */
  create: (db: Database.Database) => void;
}

/** Opens a SQLite file, and creates it if there is none. Refuses one that has another format. */
export function openVersioned(file: string, { version, create }: Format): Database.Database {
  mkdirSync(path.dirname(file), { recursive: true });
  const db = new Database(file);
  db.exec('PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON');
  isEmpty(db, version); // Refuses before the next line, which writes to the file.
  db.exec('PRAGMA journal_mode = WAL');

  function createIfEmpty(): void {
    if (!isEmpty(db, version)) return;
    create(db);
    db.exec(`PRAGMA user_version = ${version}`);
  }
  // IMMEDIATE takes the write lock first, so two servers that start together create it only once.
  db.transaction(createIfEmpty).immediate();
  return db;
}

/** False if it has this version. Throws if it holds anything else. */
function isEmpty(db: Database.Database, version: number): boolean {
  const sql = 'SELECT user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version';
  const [found, tables] = db.prepare(sql).raw().get() as [number, number];
  if (found === version) return false;
  if (found !== 0) throw new Error(`it has format ${found}, and this release reads ${version}`);
  if (tables > 0) throw new Error('it is another kind of database');
  return true;
}
