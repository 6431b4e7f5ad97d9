import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { explain, formatProblem } from '@shared/harness/problem';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { ROOT } from '@shared/workspace/steps';
import { CHECKS } from '../doctor/checks';
import { nativeFault } from './native-packages.mjs';
import { startCli, startNode } from '../../test-helpers/run-cli';

const scratch = makeScratchDir('native');
afterAll(() => removeScratch(scratch));
afterEach(() => vi.unstubAllEnvs());

const ADDON = '\\\\?\\C:\\w\\node_modules\\@libsql\\win32-x64-msvc\\index.node';
const NO_RUNTIME = `The specified module could not be found.\r\n${ADDON}`;

/** Settings under which every Node process fails to load one package's addon, with this message. */
function failToLoad(name, message) {
  const file = path.join(scratch, `${encodeURIComponent(name)}.mjs`.replaceAll('%', ''));
  writeFileSync(
    file,
    `const { dlopen } = process;
    process.dlopen = (module, file, ...rest) => {
      if (!file.split('node_modules').at(-1).includes(${JSON.stringify(name)})) return dlopen(module, file, ...rest);
      throw Object.assign(new Error(${JSON.stringify(message)}), { code: 'ERR_DLOPEN_FAILED' });
    };`,
  );
  return { NODE_OPTIONS: `--import=${pathToFileURL(file).href}` };
}

test.for([
  [NO_RUNTIME, 'Visual C++ Redistributable'],
  [`Das angegebene Modul wurde nicht gefunden.\r\n${ADDON}`, 'Visual C++ Redistributable'],
  [`An Application Control policy has blocked this file.\r\n${ADDON}`, 'whoever manages'],
  [`${ADDON} is not a valid Win32 application.\r\n${ADDON}`, 'Run: npm ci'],
  ["Cannot find module '@libsql/win32-arm64-msvc'\nRequire stack:", 'x64 build of Node'],
  ['Neon: unsupported Windows architecture: ia32', '64-bit build of Node'],
  ["Cannot find module '@libsql/win32-x64-msvc'\nRequire stack:", 'Run: npm ci'],
  ["Cannot find module '@libsql/linux-x64-musl'\nRequire stack:", 'Run: npm ci'],
  ['Failed to load native binding', 'Run: npm ci'],
  [
    'Error relocating /w/node_modules/@libsql/linux-x64-musl/index.node: fcntl64: symbol not found',
    'glibc',
  ],
  [
    "/lib64/libc.so.6: version `GLIBC_2.18' not found (required by /w/index.node)",
    'newer release of Linux',
  ],
])('wherever an error is shown, %j gets the fix "%s"', ([message, fix]) => {
  const shown = formatProblem(explain({ message }, { root: ROOT, outDir: scratch }));
  expect(/^Fix: .*/m.exec(shown)?.[0]).toContain(fix);
});

test("a learner's own missing module is not taken for a native one", () => {
  const message = "Cannot find module './blocked.node.ts'";
  expect(explain({ message }, { root: ROOT, outDir: scratch }).advice).toBeUndefined();
});

test('the doctor names the runtime, and is content when everything loads', async () => {
  expect(await CHECKS.Install()).toMatchObject({ level: 'ok' });
  vi.stubEnv('NODE_OPTIONS', failToLoad('libsql', NO_RUNTIME).NODE_OPTIONS);
  const { level, text, fix } = await CHECKS.Install();
  expect([level, text]).toEqual(['fault', expect.stringContaining('Visual C++ runtime')]);
  expect(fix).toContain('vc_redist.x64.exe');
});

test("swc's wrapper does not hide the system's reason, and an unknown reason is passed on", () => {
  vi.stubEnv('NODE_OPTIONS', failToLoad('swc', "version `GLIBC_2.28' not found").NODE_OPTIONS);
  expect(nativeFault().cause).toContain('too old');
  vi.stubEnv('NODE_OPTIONS', failToLoad('libsql', 'Something new').NODE_OPTIONS);
  expect(nativeFault().cause).toContain('Something new');
});

test('set-up, a check and the board stop with that advice, and nothing else', async () => {
  const env = failToLoad('libsql', NO_RUNTIME);
  const runs = await Promise.all([
    startNode(['tools/install/setup/main.mjs', 'start', '--no-open'], { env }).exited,
    startCli(['test', 'solutions/02-ssr'], env).exited,
    startCli(['class', `--records=${path.join(scratch, 'class.db')}`], env).exited,
  ]);
  expect(runs.map(({ code }) => code)).toEqual([1, 2, 2]);
  for (const { output } of runs)
    expect(output.trim()).toMatch(/^A native package .*Visual C\+\+ runtime.*\nInstall .*$/);
});
