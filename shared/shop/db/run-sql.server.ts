import Database from 'libsql';

/** How long to wait for another process that is using the file. */
export const BUSY_TIMEOUT_MS = 5000;

/**
 * Runs one statement on a SQLite file, and lets go of the file before it returns.
 *
 * After a `prepare()`, libsql's `close()` leaves the file open until a garbage collection, and
 * Windows cannot move or remove an open file. DETACH does close it. The file's tables need no
 * prefix, but a pragma does, as in `PRAGMA file.user_version`.
 */
export function runSql<Row>(
  file: string,
  sql: string,
  parameters: (string | number)[] = [],
): Row[] {
  const db = new Database(':memory:');
  db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA foreign_keys = ON`);
  db.prepare('ATTACH ? AS file').run([file]);
  try {
    const statement = db.prepare(sql);
    if (statement.columns().length > 0) return statement.all(parameters) as Row[];
    statement.run(parameters);
    return [];
  } finally {
    db.exec('DETACH file');
    db.close();
  }
}
