import { mkdtempSync, readFileSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { remove } from '../workspace/remove.mjs';
import { makeScratchDir } from '../test-kit/builds';
import { writeFiles } from '../workspace/write-files';
import { inputsOf, keepBuild, restoreBuild } from './kept-builds';
import { removeScratch } from './scratch';

const scratch = makeScratchDir('kept');
afterAll(() => removeScratch(scratch));

const result = { errors: [], serverHash: 'abc', changedFiles: [], browserModules: [] };
let root;
let request;
const at = (file) => path.join(root, file);
const write = (file, text) => writeFiles(root, [[file, text]]);

beforeEach(async () => {
  root = mkdtempSync(path.join(scratch, 'project-'));
  const sources = ['app/root.tsx', 'stack/entry.ts', 'stack/build/config.ts', 'elsewhere/word.ts'];
  for (const file of [...sources, 'package-lock.json', 'out/main.js']) write(file, 'old');
  const project = {
    root,
    appDir: at('app'),
    serverEntry: at('stack/entry.ts'),
    browserEntry: at('stack/entry.ts'),
    buildDirs: [at('stack/build')],
    aliases: {},
  };
  request = { project, mode: 'development', outDir: at('out'), cacheDir: at('cache') };
});

/** Stands in for webpack, which read one file outside the app, and looked for another. */
async function build({ meanwhile = async () => {}, errors = [] } = {}) {
  const start = { inputs: inputsOf(request), time: Date.now() + 1 };
  await meanwhile();
  const filesRead = [at('elsewhere/word.ts'), at('elsewhere/word.tsx')];
  keepBuild(request, { result: { ...result, errors }, filesRead, start });
}

test('an unchanged project gets its build again, in the folder that it asks for', async () => {
  await build();
  expect(restoreBuild({ ...request, outDir: at('again') })).toEqual(result);
  expect(readFileSync(at('again/main.js'), 'utf8')).toBe('old');
  expect(restoreBuild({ ...request, mode: 'production' })).toBeUndefined();
});

test.for(['app/root.tsx', 'stack/build/config.ts', 'elsewhere/word.ts', 'package-lock.json'])(
  'an edit to %s needs a new build, even with the same size and time',
  async (file) => {
    await build();
    const { atime, mtime } = statSync(at(file));
    write(file, 'new');
    utimesSync(at(file), atime, mtime);
    expect(restoreBuild(request)).toBeUndefined();
  },
);

test.for([
  ['a new file in the app', () => write('app/data.json', '1')],
  ['a file that an import would now find first', () => write('elsewhere/word.tsx', 'new')],
  ['a file that is gone', () => remove(at('elsewhere/word.ts'))],
])('%s needs a new build', async ([, change]) => {
  await build();
  change();
  expect(restoreBuild(request)).toBeUndefined();
});

test.for(['app/root.tsx', 'elsewhere/word.ts'])(
  'a build during which %s was saved is not kept',
  async (file) => {
    // A file's time comes from a coarser clock than Date.now().
    await build({ meanwhile: () => sleep(50).then(() => write(file, 'new')) });
    expect(restoreBuild(request)).toBeUndefined();
    write(file, 'old');
    expect(restoreBuild(request)).toBeUndefined();
  },
);

test('a build with errors is not kept', async () => {
  await build({ errors: [{ message: 'Syntax error' }] });
  expect(restoreBuild(request)).toBeUndefined();
});
