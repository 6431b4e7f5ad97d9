import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { reasonToPoll } from '@shared/harness/file-events';
import type { Project } from '@shared/harness/project';
import { makeScratchIn, removeScratch } from '@shared/harness/scratch';
import { devRoutes, type RouteOptions } from './dev-routes';
import { listen, type Address } from './listen';
import { LiveApp, type Instruments } from './live-app';

export interface DevServerOptions extends Address, RouteOptions, Instruments {
  project: Project;
  /** For builds. Inside the project, so that they can find node_modules. */
  stateDir: string;
  cacheDir: string;
  env: Record<string, string>;
}

export interface DevServer {
  url: string;
  outDir: string;
  live: LiveApp;
  stop: () => Promise<void>;
}

export async function startDevServer(options: DevServerOptions): Promise<DevServer> {
  const scratch = path.join(options.stateDir, 'tmp');
  mkdirSync(scratch, { recursive: true });
  const pollReason = await reasonToPoll(scratch);
  if (pollReason) console.log(`Polling for saves, because ${pollReason}.`);

  const server = createServer();
  const url = await listen(server, options);
  const outDir = makeScratchIn(scratch, 'dev');
  const live = new LiveApp({ ...options, outDir, pollMs: pollReason ? 300 : undefined });
  server.on('request', devRoutes(live, options));

  async function stop(): Promise<void> {
    server.close().closeAllConnections();
    await live.stop();
    removeScratch(outDir);
  }
  return { url, outDir, live, stop };
}
