import { homedir } from 'node:os';
import path from 'node:path';

/** The file that a person means. Nx runs commands in the root, but npx remembers where they were. */
export function typedPath(text: string, from = process.env.INIT_CWD ?? process.cwd()): string {
  // No shell expands the ~ in --to=~/shop.
  return path.resolve(
    from,
    text.replace(/^~(?=[\\/]|$)/, () => homedir()),
  );
}
