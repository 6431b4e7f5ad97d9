import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Project } from './project';

/** Changes whenever a loader, a plugin or the configuration does. */
export function buildCodeVersion({ buildDirs }: Project): string {
  const files = buildDirs.flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true, recursive: true }),
  );
  return hash(
    files
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(path.join(entry.parentPath, entry.name), 'utf8')),
  );
}

export function hash(parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 12);
}
