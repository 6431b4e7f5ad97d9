// The real modules, with Node's path and URL functions as they are on Windows.
import { expect, test, vi } from 'vitest';
import { isInside, sourcePlaces } from '@shared/harness/stack-frames';
import { display, ROOT } from '@shared/workspace/steps';
import { referenceId } from '@solutions/03-server-client-split/stack/build/module-ids';
import { realSpelling, ROOT_AS_GIVEN } from '@shared/workspace/root.mjs';
import { placesOfNpm } from './find-npm.mjs';
import { typedPath } from '../../basics/typed-path';
import { editorLink } from '../../page/workbench/editor-links';

vi.mock('node:path', async (original) => ({ default: (await original()).win32 }));
vi.mock('node:os', async (original) => ({
  ...(await original()),
  homedir: () => 'C:\\Users\\Zoë',
}));
vi.mock('node:fs', async (original) => {
  const realPaths = {
    'c:\\my work': 'C:\\My Work',
    'C:\\My Work': 'C:\\My Work',
    'S:\\substituted': 'D:\\Courses\\substituted',
    'n:\\mapped': '\\\\server\\share\\mapped',
  };
  function native(folder) {
    if (!realPaths[folder]) throw new Error('EISDIR: illegal operation on a directory');
    return realPaths[folder];
  }
  return { ...(await original()), realpathSync: { native } };
});
vi.mock('node:url', async (original) => {
  const { fileURLToPath, pathToFileURL } = await original();
  const real = new URL('../../..', import.meta.url).href;
  return {
    fileURLToPath: (url) =>
      fileURLToPath(String(url).replace(real, 'file:///c:/my%20work/'), { windows: true }),
    pathToFileURL: (file) => pathToFileURL(file, { windows: true }),
  };
});

test('messages and module ids have forward slashes, whatever the case of the drive', () => {
  expect(ROOT).toBe('C:\\My Work');
  expect(display('c:\\My Work\\exercises\\02-ssr\\app\\app.tsx')).toBe(
    'exercises/02-ssr/app/app.tsx',
  );
  expect(referenceId(ROOT, 'C:\\My Work\\app\\café\\a.client.tsx')).toBe('app/café/a.client.tsx');
});

test('after cd in lower case, the root is spelled as the system spells it', () => {
  expect([ROOT_AS_GIVEN, ROOT]).toEqual(['c:\\my work', 'C:\\My Work']);
});

test('a subst drive gives way to the real one, and a network drive or a RAM disk keeps its letter', () => {
  const folders = ['S:\\substituted', 'n:\\mapped', 'r:\\ram disk'].map(realSpelling);
  expect(folders).toEqual(['D:\\Courses\\substituted', 'N:\\mapped', 'R:\\ram disk']);
  // Otherwise a command would start itself again for ever.
  expect(folders.map(realSpelling)).toEqual(folders);
});

test('another drive, or a neighbour with a longer name, is not inside', () => {
  const files = ['C:\\My Work\\a.ts', 'D:\\My Work\\a.ts', 'C:\\My Work 2\\a.ts'];
  expect(files.map((file) => isInside(ROOT, file))).toEqual([true, false, false]);
});

test('stack frames give their file and line', () => {
  const stack = [
    'Error: no',
    '    at Page (C:\\Program Files (x86)\\w\\a.tsx:12:3)',
    '    at C:\\My Work\\b.ts:4:1',
    '    at async load (file:///D:/My%20Work/c.mjs:7:9)',
  ].join('\r\n');
  expect([...sourcePlaces(stack, 'C:\\My Work\\.workshop')]).toEqual([
    { file: 'C:\\Program Files (x86)\\w\\a.tsx', line: 12 },
    { file: 'C:\\My Work\\b.ts', line: 4 },
    { file: 'D:\\My Work\\c.mjs', line: 7 },
  ]);
});

test('an editor link names the drive', () => {
  expect(editorLink('vscode', 'exercises/a.tsx:3', '')).toBe(
    'vscode://file/C:/My%20Work/exercises/a.tsx:3',
  );
});

test('a typed path may have either slash, a ~ or another drive', () => {
  expect(['../shop', '~\\shop', 'D:/shop'].map((text) => typedPath(text, 'C:\\a\\b'))).toEqual([
    'C:\\a\\shop',
    'C:\\Users\\Zoë\\shop',
    'D:\\shop',
  ]);
});

test('npm is looked for beside node.exe, and yarn is not taken for it', () => {
  const from = { env: { npm_execpath: 'C:\\yarn.js' }, execPath: 'C:\\nodejs\\node.exe' };
  expect(placesOfNpm(from)[0]).toBe('C:\\nodejs\\node_modules\\npm\\bin\\npm-cli.js');
});
