import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { copy } from '@shared/workspace/copy.mjs';
import { ROOT } from '@shared/workspace/steps';
import { run as exportCommand } from '../../learning/commands/export';
import { reservedIn } from './reserved-path.mjs';
import { startNode } from '../../test-helpers/run-cli';

const scratch = makeScratchDir('folders');
afterAll(() => removeScratch(scratch));

function workshopUnder(name) {
  const root = path.join(scratch, name, 'workshop');
  for (const part of [
    'shared',
    'solutions',
    'tools',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'tsconfig.base.json',
    'nx.json',
    '.env',
  ])
    copy(path.join(ROOT, part), path.join(root, part));
  return root;
}

const cli = (cwd, ...args) =>
  startNode(['--import', 'tsx', 'tools/cli.ts', ...args], { cwd }).exited;

const isWindows = process.platform === 'win32';

test.for(
  [
    ['linux', '/home/C# course/w', '#'],
    ['linux', '/home/why?/w', '?'],
    ['linux', '/home/100%/w', '%'],
    ['linux', '/home/Learn!/w', '!'],
    ['linux', '/home/a*b/w', '*'],
    ['linux', '/home/a\\b/w', '\\'],
    ['linux', '/home/node_modules/w', 'node_modules'],
    ['linux', '/home/a$&b/w', '$&'],
    ['linux', '/home/[hash]/w', '[hash]'],
    ['darwin', '/Users/2025:26/w', ':'],
    ['win32', 'Q:\\C#\\w', '#'],
    ['win32', 'Q:\\R&D\\w', '&'],
    ['win32', 'Q:\\a;b\\w', ';'],
    ['win32', 'Q:\\a^b\\w', '^'],
  ].filter(([platform]) => platform === 'win32' || !isWindows),
)('on %s, %s is refused for its %s', ([platform, folder, text]) => {
  const name = folder.split(platform === 'win32' ? '\\' : '/').at(-2);
  expect(reservedIn(folder, { platform }).cause).toContain(`"${name}" has "${text}" in its name`);
});

test('a drive letter, a backslash and the usual punctuation are fine on Windows', () => {
  expect(
    reservedIn("Q:\\Users\\José O'Neil\\OneDrive - A, B (2)\\w", { platform: 'win32' }),
  ).toBeUndefined();
});

test('an exported project is refused only what it cannot work under', () => {
  expect(reservedIn(path.join(scratch, '100%'), { isExport: true })).toBeUndefined();
});

test('a link is judged by where it leads', () => {
  const at = (name) => path.join(scratch, name);
  for (const name of ['F#', 'plain']) mkdirSync(at(name));
  symlinkSync(at('F#'), at('to-sharp'), 'junction');
  symlinkSync(at('plain'), at('to#plain'), 'junction');
  expect(reservedIn(at('to-sharp/new')).cause).toContain('"F#"');
  expect(reservedIn(at('to#plain/new'))).toBeUndefined();
});

test('under "C# course", set-up, the doctor, a check and dev name the character', async () => {
  const root = workshopUnder('C# course');
  const runs = await Promise.all([
    startNode(['tools/install/setup/main.mjs', 'start'], { cwd: root }).exited,
    cli(root, 'doctor'),
    cli(root, 'test', 'solutions/02-ssr'),
    cli(root, 'dev', 'solutions/02-ssr'),
  ]);
  expect(runs.map(({ code }) => code)).toEqual([1, 1, 2, 2]);
  for (const { output } of runs)
    expect(output).toMatch(/"C# course" has "#"[^]*Rename that folder/);
  expect(existsSync(path.join(root, 'node_modules')), 'Set-up installed first.').toBe(false);
});

test('where tsx cannot load our commands, the doctor still names the cause', async () => {
  expect(await cli(workshopUnder('node_modules'), 'doctor')).toEqual({
    code: 2,
    output: expect.stringContaining('has "node_modules" in its name'),
  });
});

test('the scaffolder and export write nothing under such a folder', async () => {
  const target = path.join(scratch, 'New!', 'shop');
  expect(await startNode(['tools/scaffold/main.mjs', target]).exited).toEqual({
    code: 2,
    output: expect.stringContaining('has "!"'),
  });
  await expect(exportCommand([`--to=${target}`])).rejects.toThrow('has "!"');
  expect(existsSync(path.dirname(target))).toBe(false);
});

test('under all the other punctuation at once, a right answer builds and passes', async () => {
  const everywhere = "(a) [b] {c,d} 'e' `f` +@~= $g José 日本";
  const root = workshopUnder(isWindows ? everywhere : `${everywhere} & ; ^ "h" |`);
  expect(await cli(root, 'test', 'solutions/03-server-client-split', '--task=2')).toEqual({
    code: 0,
    output: expect.stringContaining('✓ 03.2'),
  });
});

test('a command started under another name for the folder runs under the real one', async () => {
  // With these flags Node keeps a link's name, just as it keeps c:\ or a subst drive on Windows.
  const keepName = ['--preserve-symlinks', '--preserve-symlinks-main'];
  const [root, link] = [workshopUnder('real'), path.join(scratch, 'link')];
  symlinkSync(root, link, 'junction');
  const witness = path.join(scratch, 'witness.mjs');
  writeFileSync(witness, 'if (process.argv[1]) console.log(`Started ${process.argv[1]}`);');
  const script = (folder) => path.join(folder, 'tools', 'cli.ts');

  const { code, output } = await startNode(
    [
      ...keepName,
      '--import',
      pathToFileURL(witness).href,
      '--import',
      'tsx',
      script(link),
      'status',
      '--nonsense',
    ],
    { cwd: link },
  ).exited;
  expect([...new Set(output.match(/(?<=^Started ).*/gm))]).toEqual([script(link), script(root)]);
  expect([code, output.match(/Unknown option --nonsense/g).length]).toEqual([2, 1]);
});
