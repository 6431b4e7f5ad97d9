import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

export interface ProductionServer {
  url: string;
  process: ChildProcess;
  /** In megabytes, after a garbage collection. */
  memory: () => Promise<{ heap: number; rss: number }>;
  kill: () => Promise<unknown>;
}

/** Runs an exported project's `start` script on a free port of loopback. */
export async function startProductionServer(
  projectDir: string,
  dataDir: string,
  env: Record<string, string> = {},
): Promise<ProductionServer> {
  const child = fork(path.join(projectDir, 'scripts', 'start.mjs'), {
    cwd: projectDir,
    env: {
      ...process.env,
      PORT: '0',
      HOST: '127.0.0.1',
      SHOP_DATA: dataDir,
      SHOP_QUERY_MS: '0',
      ...env,
    },
    execArgv: ['--expose-gc', '--import', new URL('./memory-probe.mjs', import.meta.url).href],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const closed = once(child, 'close');
  const died = closed.then(() => Promise.reject(new Error('The production server ended.')));
  const [line] = await Promise.race([once(child.stdout!, 'data'), died]);

  return {
    url: /http:\S+/.exec(String(line))![0],
    process: child,
    async memory() {
      child.send('measure');
      const [{ heapUsed, external, rss }] = (await Promise.race([
        once(child, 'message'),
        died,
      ])) as [NodeJS.MemoryUsage];
      return { heap: (heapUsed + external) / 1e6, rss: rss / 1e6 };
    },
    kill: () => (child.kill('SIGKILL'), closed),
  };
}
