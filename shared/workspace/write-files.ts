import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export function writeFiles(
  dir: string,
  files: Iterable<[file: string, text: string | Buffer]>,
): void {
  for (const [file, text] of files) {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), text);
  }
}
