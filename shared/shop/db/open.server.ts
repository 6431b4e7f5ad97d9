import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';
import { dataFolder, deliveryNoteFile } from './data-folder.server';
import { DELIVERY_NOTE } from './sample-data';
import { FORMAT_VERSION, SCHEMA } from './schema';
import { seed } from './seed.server';

/** Opens the shop's database, and creates and fills it on first run. */
export function openDatabase(folder: string = dataFolder): Database.Database {
  const databaseFile = path.join(folder, 'shop.db');
  try {
    mkdirSync(folder, { recursive: true });
    const db = new Database(databaseFile);
    db.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');
    // IMMEDIATE takes the write lock first, so two servers that start together seed only once.
    db.transaction(() => createIfEmpty(db, folder)).immediate();
    return db;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `Cannot open the shop's database, ${databaseFile}: ${reason}. ` +
        'The file is unchanged. Move it away to start again with the sample books.',
      { cause },
    );
  }
}

function createIfEmpty(db: Database.Database, folder: string): void {
  const { user_version: version } = db.prepare('PRAGMA user_version').get() as {
    user_version: number;
  };
  if (version === FORMAT_VERSION) return;
  if (version !== 0)
    throw new Error(`it has format ${version}, and this shop reads ${FORMAT_VERSION}`);

  db.exec(SCHEMA);
  seed(db);
  db.exec(`PRAGMA user_version = ${FORMAT_VERSION}`);
  const note = path.join(folder, path.basename(deliveryNoteFile));
  if (!existsSync(note)) writeFileSync(note, DELIVERY_NOTE);
}
