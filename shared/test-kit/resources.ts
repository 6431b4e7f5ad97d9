import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import type { Mode } from '../harness/project';
import { cacheDir, projectOf, stacksOf } from '../workspace/steps';
import { writeFiles } from '../workspace/write-files';
import { launchBrowser } from './browser';
import { buildProject, makeScratchDir, type Build } from './builds';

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
  dispose: () => Promise<void>;
}

export function createResources(stepDir: string, appsDir = ''): Resources {
  const builds = new Map<string, Promise<Build>>();
  let scratch: string | undefined;
  let browser: Promise<Browser> | undefined;
  const scratchDir = (): string => (scratch ??= makeScratchDir('test'));

  return {
    stepDir,
    scratchDir,
    browser: () => (browser ??= launchBrowser()),
    build({ mode = 'development', app, files }) {
      const key = JSON.stringify([mode, app, files]);
      if (!builds.has(key)) {
        const project = projectOf(stepDir);
        // A test app imports the stack under test as `@stack/…`, whichever step built each module.
        if (app ?? files) project.aliases['@stack'] = stacksOf(stepDir);
        if (app) project.appDir = path.resolve(appsDir, app);
        if (files) project.appDir = writeApp(files, scratchDir());
        // An app in a new folder each time would only fill the cache.
        builds.set(key, buildProject(project, mode, scratchDir(), files ? undefined : cacheDir()));
      }
      return builds.get(key)!;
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
