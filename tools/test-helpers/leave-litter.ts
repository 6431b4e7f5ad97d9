import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const APPLE_DOUBLE = Buffer.from([0, 5, 22, 7, 0, 2, 0, 0, 255]);

/** Leaves in a folder all that systems and editors might, around a file of this name. */
export function leaveLitter(folder, name) {
  mkdirSync(path.join(folder, 'untitled folder'), { recursive: true });
  for (const each of [
    '.DS_Store',
    'Thumbs.db',
    'desktop.ini',
    `._${name}`,
    `.${name}.swp`,
    `${name}~`,
    `#${name}#`,
    `${name}.orig`,
  ])
    writeFileSync(path.join(folder, each), APPLE_DOUBLE);
  // Emacs's lock is a link to nowhere, except on Windows.
  const lock = path.join(folder, `.#${name}`);
  if (process.platform === 'win32') writeFileSync(lock, 'ada@laptop.1234');
  else symlinkSync('ada@laptop.1234', lock);
}
