// Every Nx target runs this file: `cli.ts <command> [step folder] [--flags]`.
import { ROOT } from '../shared/workspace/root.mjs';
import { beforeCommand } from './setup/before-command';
import { keepLessons } from './steps/kept-lessons.mjs';
import { UsageError } from './usage-error';

type Command = { run: (args: string[]) => Promise<number> };

// Loaded on demand, so that `hint` does not wait for Vitest.
const commands: Record<string, () => Promise<Command>> = {
  dev: () => import('./commands/dev'),
  test: () => import('./commands/test'),
  hint: () => import('./commands/hint'),
  diff: () => import('./commands/diff'),
  solve: () => import('./commands/solve'),
  reset: () => import('./commands/reset'),
  restore: () => import('./commands/restore'),
  start: () => import('./commands/start'),
  status: () => import('./commands/status'),
  doctor: () => import('./commands/doctor'),
  class: () => import('./commands/class'),
  join: () => import('./commands/join'),
  bench: () => import('./commands/bench'),
  'bench-story': () => import('./commands/bench-story'),
  'bench-class': () => import('./commands/bench-class'),
  'bench-watch': () => import('./commands/bench-watch'),
  size: () => import('./commands/size'),
  export: () => import('./commands/export'),
  soak: () => import('./commands/soak'),
  starters: () => import('./commands/starters'),
  verify: () => import('./commands/verify'),
};

const [name = '', ...args] = process.argv.slice(2);
try {
  const load = commands[name];
  if (!load)
    throw new UsageError(
      `Unknown command "${name}". Choose one of: ${Object.keys(commands).join(', ')}.`,
    );
  await beforeCommand(name, args);
  keepLessons(ROOT);
  const exitCode = await (await load()).run(args);
  // Waits for a pipe to take all the output, but not for a build that is still saving its cache.
  process.stdout.write('', () => process.exit(exitCode));
} catch (error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exit(2);
}
