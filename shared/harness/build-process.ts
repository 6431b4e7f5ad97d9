// The child process that runs webpack. `builder.ts` starts it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import webpack, { type Compiler, type Configuration, type MultiStats, type Stats } from 'webpack';
import { toRawError, webpackErrors } from './build-errors';
import { failedBuild, type BuildMessage, type BuildRequest, type BuildResult } from './builder';
import { adaptConfig } from './adapt-config';
import { startWatchdog } from './watchdog.mjs';

const request = JSON.parse(process.argv[2]!) as BuildRequest & { reportFile: string };
const { project, mode, outDir, devClient } = request;
// When one compiler reruns alone, webpack reports on that one alone.
const latest = new Map<string | undefined, Stats>();
const changedFiles = new Set<string>();

function send(message: BuildMessage): void {
  if (process.connected) process.send?.(message, () => {});
}

function fail(error: unknown): void {
  send({ type: 'finished', result: failedBuild(toRawError(error)) });
}

function finish(error: Error | null, stats?: MultiStats): void {
  if (error || !stats) return fail(error);
  for (const each of stats.stats) latest.set(each.compilation.name, each);
  const result: BuildResult = {
    errors: [...latest.values()].flatMap(webpackErrors),
    serverHash: latest.get('server')?.hash,
    browserHash: latest.get('browser')?.hash,
    serverPackagesHash: ['packages', 'runtime']
      .map(
        (name) => latest.get('server')?.compilation.namedChunks.get(name)?.contentHash.javascript,
      )
      .join(),
    changedFiles: [...changedFiles],
    browserModules: sourceFiles(latest.get('browser')),
  };
  if (result.errors.length === 0) changedFiles.clear();
  send({ type: 'finished', result });
}

function sourceFiles(stats: Stats | undefined): string[] {
  return [...(stats?.compilation.modules ?? [])]
    .flatMap((module) => module.nameForCondition() ?? [])
    .map((file) => path.relative(project.root, file).replaceAll(path.sep, '/'));
}

async function build(): Promise<void> {
  const { default: makeConfigs } = (await import(pathToFileURL(project.config).href)) as {
    default: (options: object) => Configuration[];
  };
  const configs = makeConfigs({ ...project, mode, outDir, hot: devClient !== undefined });
  const compiler = webpack(
    await Promise.all(configs.map((config) => adaptConfig(config, request))),
  );

  if (request.isResident) {
    process.on('message', (nextOutDir: string) => {
      for (const each of compiler.compilers) each.options.output.path = nextOutDir;
      compiler.run(finish);
    });
    return compiler.run(finish);
  }
  if (devClient === undefined) {
    return compiler.run((error, stats) => {
      finish(error, stats);
      compiler.close(() => process.disconnect());
    });
  }
  compiler.hooks.invalid.tap('dev', () => send({ type: 'started' }));
  compiler.hooks.watchRun.tap('dev', (each: Compiler) =>
    each.modifiedFiles?.forEach((file) => changedFiles.add(file)),
  );
  compiler.watch({ ignored: /node_modules/, poll: request.pollMs }, finish);
}

startWatchdog({ cpuSeconds: 15, reportFile: request.reportFile });
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit(); // The parent left while this file was loading.
process.on('uncaughtException', fail);
await build().catch((error: unknown) => {
  fail(error);
  if (devClient === undefined) process.disconnect();
});
