import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { copy } from '@shared/workspace/copy.mjs';
import { remove } from '@shared/workspace/remove.mjs';
import { writeFiles } from '@shared/workspace/write-files';

const scratch = makeScratchDir('copy');
afterAll(() => removeScratch(scratch));
const at = (name) => path.join(scratch, 'José 日本', name);
const read = (name) => readFileSync(at(name), 'utf8');

test('a folder is copied whole, over what is there, and a file gets its parents', () => {
  writeFiles(at('from'), [
    ['.hidden', 'one'],
    ['é/deep/ü.txt', 'two'],
  ]);
  mkdirSync(at('from/empty'));
  writeFiles(at('from 2'), [
    ['.hidden', 'older and longer'],
    ['mine', 'kept'],
  ]);
  copy(at('from'), at('from 2'));
  copy(at('from/.hidden'), at('new/parents/file'));

  expect(readdirSync(at('from 2')).sort()).toEqual(['.hidden', 'empty', 'mine', 'é']);
  expect(['from 2/.hidden', 'from 2/é/deep/ü.txt', 'new/parents/file'].map(read)).toEqual([
    'one',
    'two',
    'one',
  ]);
});

test('copying what is missing, or a folder into itself, fails and writes nothing', () => {
  writeFiles(at('self'), [['a', 'text']]);
  expect(() => copy(at('missing'), at('nowhere/to'))).toThrow('ENOENT');
  expect(() => copy(at('self'), at('self/inner'))).toThrow('into itself');
  expect(() => copy(at('self/a'), at('self/a'))).toThrow('into itself');
  expect([existsSync(at('nowhere')), readdirSync(at('self')), read('self/a')]).toEqual([
    false,
    ['a'],
    'text',
  ]);
});

test('copying follows a link, and removing never does', () => {
  writeFiles(at('precious'), [['work', 'mine']]);
  writeFiles(at('links'), [['deep/ü', 'text']]);
  symlinkSync(at('precious'), at('links/good'), 'junction');
  symlinkSync(at('missing'), at('links/broken'), 'junction');

  copy(at('links'), at('copied'));
  expect(readdirSync(at('copied')).sort()).toEqual(['deep', 'good']);
  expect(read('copied/good/work')).toBe('mine');

  remove(at('links'));
  expect([existsSync(at('links')), read('precious/work')]).toEqual([false, 'mine']);
});

test('one file can be removed, and removing it again is no error', () => {
  writeFiles(at('pair'), [
    ['á', ''],
    ['b', ''],
  ]);
  remove(at('pair/á'));
  remove(at('pair/á'));
  expect(readdirSync(at('pair'))).toEqual(['b']);
});
