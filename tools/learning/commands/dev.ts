import { cacheDir, display, projectOf, STATE_DIR, stepOf } from '@shared/workspace/steps';
import { serve } from '../dev/serve';
import { parseFlags, wholeNumber } from '../../basics/flags';
import { chooseStepDir } from '../../steps/current-exercise';
import {
  DB_LATENCY_MS,
  defaultPortOf,
  helpFor,
  NETWORK_LATENCY_MS,
  shopEnv,
} from '../dev/dev-settings';
import { projectName } from '../../steps/project-name';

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
    wholeNumber('network-latency', values['network-latency'], 0, 10_000) ?? NETWORK_LATENCY_MS;
  const dbLatency = wholeNumber('db-latency', values['db-latency'], 0, 10_000) ?? DB_LATENCY_MS;
  const lesson = `${display(step.exerciseDir)}/README.md`;

  await serve({
    project:
      values.mine === undefined
        ? projectOf(dir)
        : await (await import('../mine/assemble')).projectOnMyStack(dir),
    stateDir: STATE_DIR,
    cacheDir: cacheDir(),
    env: shopEnv(dbLatency),
    host: values.host,
    port: wholeNumber('port', values.port, 1, 65_535),
    defaultPort: defaultPortOf(dir),
    networkLatency: () => networkLatency,
    help: helpFor(dir),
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
