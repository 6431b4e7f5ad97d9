import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { STATE_DIR } from '@shared/workspace/steps';

const FOLDER = path.join(STATE_DIR, 'classes');

/** The latest class carries on, so that a restart changes nothing. A new one gets the next number. */
export function recordsFile(isNew: boolean): string {
  const numbers = (existsSync(FOLDER) ? readdirSync(FOLDER) : []).map((name) =>
    Number(/^(\d+)\.db$/.exec(name)?.[1] ?? 0),
  );
  const latest = Math.max(0, ...numbers);
  return path.join(FOLDER, `${isNew || latest === 0 ? latest + 1 : latest}.db`);
}
