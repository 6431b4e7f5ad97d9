import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type Database from 'libsql';
import { dataFolder, deliveryNoteFile } from './data-folder.server';
import { openVersioned } from './open-versioned.server';
import { DELIVERY_NOTE } from './sample-data';
import { FORMAT_VERSION, SCHEMA } from './schema';
import { seed } from './seed.server';

/** Opens the shop's database, and creates and fills it on first run. */
export function openDatabase(folder: string = dataFolder): Database.Database {
  const databaseFile = path.join(folder, 'shop.db');
  function create(db: Database.Database): void {
    db.exec(SCHEMA);
    seed(db);
    const note = path.join(folder, path.basename(deliveryNoteFile));
    if (!existsSync(note)) writeFileSync(note, DELIVERY_NOTE);
  }
  try {
    return openVersioned(databaseFile, { version: FORMAT_VERSION, create });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `Cannot open the shop's database, ${databaseFile}: ${reason}. ` +
        'The file is unchanged. Move it away to start again with the sample books.',
      { cause },
    );
  }
}
