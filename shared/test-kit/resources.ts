import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { buildOnce, type BuildRequest } from '../harness/builder';
import type { Mode } from '../harness/project';
import { cacheDir, projectOf, stacksOf } from '../workspace/steps';
import { writeFiles } from '../workspace/write-files';
import { launchBrowser } from './browser';
import { makeScratchDir, type Build } from './builds';
import { warmBuilder, type WarmBuilder } from './warm-builder';

export interface BuildChoice {
  mode?: Mode;
  /** An app to run in place of the shop: a folder under the step's `tests/apps/`. */
  app?: string;
  /** Or an app that is written out for this run, by path from its folder. */
  files?: Record<string, string>;
}

/** What the tests of one file share. Each is made when the first test asks for it. */
export interface Resources {
  stepDir: string;
  scratchDir: () => string;
  build: (choice: BuildChoice) => Promise<Build>;
  browser: () => Promise<Browser>;
  /** Gets the browser and these builds ready, before the files to build are final. */
  warmUp: (choices: BuildChoice[]) => Promise<unknown>;
  dispose: () => Promise<void>;
}

export function createResources(stepDir: string, appsDir = ''): Resources {
  const builds = new Map<string, Promise<Build>>();
  let scratch: string | undefined;
  let browser: Promise<Browser> | undefined;
  const scratchDir = (): string => (scratch ??= makeScratchDir('test'));
  const getBrowser = (): Promise<Browser> => (browser ??= launchBrowser());
  const warm = new Map<string, WarmBuilder & { outDir: string }>();
  const keyOf = ({ mode = 'development', app, files }: BuildChoice): string =>
    JSON.stringify([mode, app, files]);

  function requestFor({ mode = 'development', app, files }: BuildChoice): BuildRequest {
    const project = projectOf(stepDir);
    // A test app imports the stack under test as `@stack/…`, whichever step built each module.
    if (app ?? files) project.aliases['@stack'] = stacksOf(stepDir);
    if (app) project.appDir = path.resolve(appsDir, app);
    if (files) project.appDir = writeApp(files, scratchDir());
    const outDir = mkdtempSync(path.join(scratchDir(), 'build-'));
    // An app in a new folder each time would only fill the cache.
    return { project, mode, outDir, cacheDir: files ? undefined : cacheDir() };
  }

  async function build(choice: BuildChoice): Promise<Build> {
    const builder = warm.get(keyOf(choice));
    if (builder) return { ...(await builder.build()), outDir: builder.outDir };
    const request = requestFor(choice);
    return { ...(await buildOnce(request)), outDir: request.outDir };
  }

  return {
    stepDir,
    scratchDir,
    browser: getBrowser,
    build(choice) {
      if (!builds.has(keyOf(choice))) builds.set(keyOf(choice), build(choice));
      return builds.get(keyOf(choice))!;
    },
    warmUp(choices) {
      for (const [key, choice] of new Map(choices.map((each) => [keyOf(each), each]))) {
        const request = requestFor(choice);
        warm.set(key, { ...warmBuilder(request), outDir: request.outDir });
      }
      const firstPage = getBrowser().then(async (each) => (await each.newPage()).close());
      return Promise.allSettled([firstPage, ...[...warm.values()].map(({ ready }) => ready)]);
    },
    async dispose() {
      await Promise.allSettled([browser?.then((each) => each.close()), ...builds.values()]);
      if (scratch) await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function writeApp(files: Record<string, string>, scratchDir: string): string {
  const appDir = mkdtempSync(path.join(scratchDir, 'app é '));
  writeFiles(appDir, Object.entries(files));
  return appDir;
}
