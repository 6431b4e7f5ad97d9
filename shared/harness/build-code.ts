import { createHash } from 'node:crypto';
import type { Project } from './project';
import { listFiles, readFiles } from './source-files';

/** Changes whenever a loader, a plugin or the configuration does. */
export function buildCodeVersion({ buildDirs }: Project): string {
  return hash(readFiles(buildDirs.flatMap(listFiles)).map(([, bytes]) => bytes.toString()));
}

export function hash(parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 12);
}
