import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '@shared/workspace/steps';
import { writeWorkshop } from '../scaffold/write-workshop.mjs';
import { findNpm } from '../setup/find-npm.mjs';
import { starterOf } from '../../steps/variants';
import { startNode, stepNumbered } from '../../test-helpers/run-cli';
import {
  commitAll,
  git,
  hasGit,
  read,
  scratchFolders,
  write,
} from '../../test-helpers/sample-releases';

const folderWith = scratchFolders();
const [upstream, clone, copy, downloads] = [0, 1, 2, 3].map(() => folderWith());
const FILE = `exercises/${stepNumbered('05').name}/stack/render-html.ts`;
const answer = (text) => text.replace(/\/\/ TODO 05\.1.*/, '// My answer');
const env = {
  npm_config_cache: path.join(downloads, 'cache'),
  npm_config_update_notifier: 'false',
};
const npm = (cwd, ...args) => startNode([findNpm(), ...args], { cwd, env }).exited;
const starter = starterOf(stepNumbered('05')).get('stack/render-html.ts');
let tarball;

beforeAll(async () => {
  writeWorkshop(upstream);
  writeWorkshop(copy);
  // Whatever has been done to the exercise that these were written from.
  write(upstream, { [FILE]: starter });
  write(copy, { [FILE]: answer(starter) });
  if (hasGit) {
    git(upstream, 'init', '--initial-branch=main');
    commitAll(upstream);
    git(clone, 'clone', upstream, '.');
    write(clone, { [FILE]: answer(starter) });
  }

  for (const file of [FILE, FILE.replace('exercises', 'solutions')])
    write(upstream, { [file]: `${read(upstream, file)}// Newer\n` });
  if (hasGit) commitAll(upstream);
  const { output } = await npm(upstream, 'pack', '--silent', `--pack-destination=${downloads}`);
  tarball = path.join(downloads, output.trim());
}, 120_000);

test.runIf(hasGit)('in a clone with no packages, npm run update takes the upstream', async () => {
  expect(await npm(clone, 'run', 'update')).toEqual({
    code: 0,
    output: expect.stringContaining(FILE),
  });
  expect(read(clone, FILE)).toBe(`${answer(starter)}// Newer\n`);
  expect(git(clone, 'status', '--short', '--branch')).toBe(`## main...origin/main\n M ${FILE}`);
});

test.runIf(hasGit)('it refuses an upstream that holds commits of the learner', async () => {
  commitAll(clone);
  const fork = folderWith();
  git(fork, 'clone', '--bare', clone, '.');
  git(clone, 'remote', 'set-url', 'origin', fork);
  expect(await npm(clone, 'run', 'update')).toEqual({
    code: 2,
    output: expect.stringContaining('your own copy'),
  });
});

test.for([
  [[], 'no git upstream'],
  [['nothing.tgz'], 'There is no'],
  [['--', '--from=docs'], 'not a workshop'],
  [['a', 'b'], 'Usage'],
])('npm run update %j says what is wrong', async ([args, complaint]) => {
  expect(await npm(copy, 'run', 'update', ...args)).toEqual({
    code: 2,
    output: expect.stringContaining(complaint),
  });
});

test('a copy takes a tarball from a URL, and restore brings back what it had', async () => {
  const server = createServer((_, response) => response.end(readFileSync(tarball)));
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/workshop.tgz`;
  expect(await npm(copy, 'run', 'update', url)).toEqual({
    code: 0,
    output: expect.stringContaining(FILE),
  });
  expect(read(copy, FILE)).toBe(`${answer(starter)}// Newer\n`);

  // Stands in for `npm ci`, which needs a network.
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  const step = `exercises/${stepNumbered('05').name}`;
  const restore = ['--import', 'tsx', 'tools/cli.ts', 'restore', step, '--backup=1', '--yes'];
  expect((await startNode(restore, { cwd: copy }).exited).code).toBe(0);
  expect(read(copy, FILE)).toBe(answer(starter));
});

test('npx runs the update from a tarball', async () => {
  write(copy, { [FILE]: answer(starter) });
  const command = [
    '--offline',
    '--yes',
    `--package=${tarball}`,
    '--',
    'rsc-workshop',
    '--update',
    '.',
  ];
  expect(await npm(copy, 'exec', ...command)).toEqual({
    code: 0,
    output: expect.stringContaining(FILE),
  });
  expect(read(copy, FILE)).toBe(`${answer(starter)}// Newer\n`);
});
