import path from 'node:path';
import type { Problem } from '@shared/harness/problem';
import { cacheDir, display, projectOf, STATE_DIR, stepOf } from '@shared/workspace/steps';
import { serve } from '../dev/serve';
import { parseFlags, wholeNumber } from '../flags';
import { chooseStepDir } from '../steps/current-exercise';
import { projectName } from '../steps/project-name';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(
    args,
    ['port', 'host', 'network-latency', 'db-latency'],
    ['mine'],
  );
  const dir = chooseStepDir(positional);
  const step = stepOf(dir);
  const name = projectName(dir);
  const networkLatency =
    wholeNumber('network-latency', values['network-latency'], 0, 10_000) ?? 150;
  const dbLatency = wholeNumber('db-latency', values['db-latency'], 0, 10_000) ?? 60;
  const lesson = `${display(step.exerciseDir)}/README.md`;

  function help({ todo }: Problem): string[] {
    if (!todo) return [];
    return [
      `Read the lesson: ${lesson}`,
      'Replace the TODO with your code, and save. This page reloads by itself.',
      `Check your work: npx nx test ${name}`,
      `Stuck? npx nx run exercise-${step.number}:hint --task=${todo.at(-1)}`,
    ];
  }

  await serve({
    project:
      values.mine === undefined
        ? projectOf(dir)
        : await (await import('../mine/assemble')).projectOnMyStack(dir),
    stateDir: STATE_DIR,
    cacheDir: cacheDir(),
    env: {
      SHOP_DATA: process.env.SHOP_DATA ?? path.join(STATE_DIR, 'shop'),
      SHOP_QUERY_MS: String(dbLatency),
    },
    host: values.host,
    port: wholeNumber('port', values.port, 1, 65_535),
    defaultPort: (dir === step.solutionDir ? 4000 : 3000) + Number(step.number),
    networkLatency,
    help,
    banner: (url) =>
      [
        `${name} is at ${url}`,
        `  Lesson   ${lesson}`,
        `  Check    npx nx test ${name}`,
        `  Latency  --network-latency=${networkLatency} --db-latency=${dbLatency} (milliseconds)`,
      ].join('\n'),
  });
  return 0;
}
