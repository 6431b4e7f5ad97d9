import path from 'node:path';
import { serve } from '../../dev/serve';
import { parseFlags, wholeNumber } from '../../../basics/flags';
import { UsageError } from '../../../basics/usage-error';
import { project } from './project';

try {
  const { values } = parseFlags(process.argv.slice(2), ['port', 'host']);
  await serve({
    project,
    stateDir: path.join(project.root, '.dev'),
    cacheDir: path.join(project.root, '.dev', 'cache'),
    env: {},
    host: values.host,
    port: wholeNumber('port', values.port ?? process.env.PORT, 1, 65_535),
    defaultPort: 3000,
    networkLatency: () => 0,
    help: () => [],
    banner: (url) => `The app is at ${url}`,
  });
  process.exit();
} catch (error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exit(1);
}
