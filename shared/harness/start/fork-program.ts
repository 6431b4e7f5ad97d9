import { fork, type ChildProcess, type ForkOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const launcher = fileURLToPath(new URL('./run.mjs', import.meta.url));

/** Node's arguments for running one of our own programs, in TypeScript or in JavaScript. */
export function nodeArguments(program: URL): string[] {
  const file = fileURLToPath(program);
  return file.endsWith('.ts') ? [launcher, file] : [file];
}

export function forkProgram(program: URL, args: string[], options: ForkOptions): ChildProcess {
  const [script, ...first] = nodeArguments(program);
  return fork(script!, [...first, ...args], { execArgv: [], ...options });
}
