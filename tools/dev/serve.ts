import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { styleText } from 'node:util';
import { formatProblem } from '@shared/harness/problem';
import type { Project } from '@shared/harness/project';
import { devRoutes, type RouteOptions } from './dev-routes';
import { listen, type Address } from './listen';
import { LiveApp } from './live-app';

interface Options extends Address, RouteOptions {
  project: Project;
  /** For builds. Inside the project, so that they can find node_modules. */
  stateDir: string;
  cacheDir: string;
  env: Record<string, string>;
  banner: (url: string) => string;
}

/** Runs a project with hot reload, until Ctrl-C. */
export async function serve(options: Options): Promise<void> {
  const { project, stateDir, cacheDir, env } = options;
  const server = createServer();
  const url = await listen(server, options);

  mkdirSync(path.join(stateDir, 'tmp'), { recursive: true });
  const outDir = mkdtempSync(path.join(stateDir, 'tmp', 'dev-'));
  const live = new LiveApp({ project, outDir, cacheDir, env });
  server.on('request', devRoutes(live, options));

  live.on('built', () => console.log(styleText('green', '✓ Built')));
  live.on('problem', (problem) => {
    const mark = problem.todo ? styleText('cyan', '→') : styleText('red', '✗');
    console.error(`\n${mark} ${formatProblem(problem).replaceAll('\n', '\n  ')}\n`);
  });
  console.log(`${options.banner(url)}\n`);

  await new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  await live.stop();
  server.close();
  rmSync(outDir, { recursive: true, force: true, maxRetries: 5 });
}
