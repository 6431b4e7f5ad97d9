import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';
import { BUSY_TIMEOUT_MS, runSql } from './run-sql.server';

export interface Format {
  /** Stored in SQLite's `user_version`. A change to the tables needs a new one, and a migration. */
  version: number;
  /** Stored in SQLite's `application_id`, so that no other kind of file is taken for this one. */
  applicationId?: number;
  /** Fills a new, empty file. */
  create: (db: Database.Database) => void;
}

/**
 * Opens a SQLite file, and creates it if there is none. Refuses one that has another format.
 * It prepares no statement, so `close()` closes the file unless `create` or the caller prepares one.
 */
export function openVersioned(file: string, format: Format): Database.Database {
  mkdirSync(path.dirname(file), { recursive: true });
  const isNew = isEmpty(file, format); // Refuses before anything is written.
  const db = new Database(file);

  function createIfEmpty(): void {
    if (!isEmpty(file, format)) return;
    format.create(db);
    db.exec(`PRAGMA user_version = ${format.version}`);
    if (format.applicationId) db.exec(`PRAGMA application_id = ${format.applicationId}`);
  }
  try {
    db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA foreign_keys = ON`);
    keepInOneFile(db);
    // IMMEDIATE takes the write lock first, so two servers that start together create it only once.
    if (isNew) db.transaction(createIfEmpty).immediate();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** False if it has this format. Throws if it holds anything else. */
function isEmpty(file: string, { version, applicationId }: Format): boolean {
  const pragma = (name: string): number =>
    runSql<Record<string, number>>(file, `PRAGMA file.${name}`)[0]![name]!;
  // The tables first: if another process creates them meanwhile, the version is there too.
  const hasTables = runSql(file, 'SELECT 1 FROM file.sqlite_schema').length > 0;
  const found = pragma('user_version');

  if (found === 0 && !hasTables) return true;
  if (found !== 0 && found !== version)
    throw new Error(`it has format ${found}, and this release reads ${version}`);
  if (found === 0 || (applicationId && pragma('application_id') !== applicationId))
    throw new Error('it is another kind of database');
  return false;
}

/**
 * Makes every commit go into the file itself, so that a copy of that one file is whole, however the
 * process has ended. A file that is in WAL mode gets the contents of its `-wal` twin first.
 */
function keepInOneFile(db: Database.Database): void {
  try {
    db.exec('PRAGMA journal_mode = DELETE');
  } catch (error) {
    if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
    // It has to stay in WAL mode while another process has it open. So copy each commit across.
    db.exec('PRAGMA wal_autocheckpoint = 1; PRAGMA wal_checkpoint');
  }
}
