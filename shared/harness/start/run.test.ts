import { execFileSync } from 'node:child_process';
import { statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeScratchDir } from '../../test-kit/builds';
import { writeFiles } from '../../workspace/write-files';
import { removeScratch } from '../scratch';

const scratch = makeScratchDir('programs');
afterAll(() => removeScratch(scratch));

function project(name, more = []) {
  const dir = path.join(scratch, name);
  writeFiles(dir, [
    ['package.json', '{ "type": "module" }'],
    ['main.ts', "console.log((await import('./parts/word')).word, process.argv.slice(2).join());"],
    ['parts/word.ts', "export const word: string = 'old ' + import.meta.url.split('/').at(-2);"],
    ...more,
  ]);
  const args = [path.join(import.meta.dirname, 'run.mjs'), path.join(dir, 'main.ts'), 'a', '--b'];
  return { dir, run: () => execFileSync(process.execPath, args, { encoding: 'utf8' }) };
}

test('a program gets its arguments and its own place, and an edit shows in the next run', () => {
  const { dir, run } = project('my café');
  expect([run(), run()]).toEqual(['old parts a,--b\n', 'old parts a,--b\n']);

  const { atime, mtime } = statSync(path.join(dir, 'parts/word.ts'));
  writeFiles(dir, [['parts/word.ts', "export const word = 'new';"]]);
  utimesSync(path.join(dir, 'parts/word.ts'), atime, mtime);
  expect(run()).toBe('new a,--b\n');
});

test('where nothing can be kept, it still runs', () => {
  const { run } = project('blocked', [['node_modules', 'a file, where a folder is needed']]);
  expect(run()).toBe('old parts a,--b\n');
});
