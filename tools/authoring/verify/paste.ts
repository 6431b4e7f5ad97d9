import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { PROGRAMS } from './shell-rules';

export type Shell = 'bash' | 'zsh';

/** Interactive, as it is for a pasted line, but with nobody's settings and no line editor. */
const FLAGS: Record<Shell, string[]> = {
  bash: ['--norc', '--noprofile', '--noediting', '-i'],
  zsh: ['--no-rcs', '--no-zle', '-i'],
};

/** None on Windows, where `bash` starts WSL. */
export function findShell(shell: Shell): string | undefined {
  if (process.platform === 'win32') return undefined;
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, shell)).find(existsSync);
}

/** Types the lines into a real shell, and reports each whose arguments do not arrive as written. */
export async function pasteFaults(
  shell: Shell,
  program: string,
  lines: string[],
): Promise<string[]> {
  const arrived = await argumentsThatArrive(shell, program, lines);
  return lines.flatMap((line, index) => {
    const written = (line.match(/("[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ''));
    const [wanted, seen] = [written, arrived[index] ?? []].map((words) => JSON.stringify(words));
    return seen === wanted ? [] : `${line}\n  In ${shell}, it arrives as ${seen}.`;
  });
}

async function argumentsThatArrive(
  shell: Shell,
  program: string,
  lines: string[],
): Promise<string[][]> {
  // Each program is a function that prints its arguments, and no real one is on the PATH.
  const standIns = PROGRAMS.map((name) => `${name}() { printf '%s\\0' ${name} "$@"; }`);
  const typed = lines.flatMap((line) => ["printf '\\1'", line]);
  const folder = makeScratchDir('paste');
  try {
    const child = spawn(program, FLAGS[shell], {
      cwd: folder,
      env: { HOME: folder, PATH: folder, TERM: 'dumb' },
      stdio: ['pipe', 'pipe', 'ignore'],
      detached: true, // Or an interactive shell would take over the terminal that we run in.
    });
    child.stdin.end([...standIns, 'unset HISTFILE', ...typed, ''].join('\n'));
    const [, ...records] = (await text(child.stdout)).split('\x01');
    return records.map((record) => record.split('\0').slice(0, -1));
  } finally {
    removeScratch(folder);
  }
}
