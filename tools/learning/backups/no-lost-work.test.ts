import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listSteps } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { takeSnapshot } from './exercise-files';
import { spliceTask } from './splice-task';
import { isPractice } from '../../steps/practice';
import { findRegions, regionBodies } from '../../steps/regions';
import { readStepFiles } from '../../steps/step-files';
import { starterOf } from '../../steps/variants';
import { scratchWorkspaces, stepNumbered } from '../../test-helpers/run-cli';

const copyWorkspace = scratchWorkspaces();
const CACHE = 'stack/data-cache.ts';

/** A workspace, which has no git of its own, and a way to run a command on exercise 10 in it. */
function inStep10() {
  const workspace = copyWorkspace();
  const run = (command, ...flags) =>
    workspace.start(command, 'exercises/10-caching', ...flags).exited;
  return {
    ...workspace,
    run,
    read: (file) => readFileSync(workspace.exercise('10', file), 'utf8'),
  };
}

test('reset and restore bring back every byte, in files that the learner made too', async () => {
  const { exercise, run, answer } = inStep10();
  answer('10', CACHE, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`);
  mkdirSync(exercise('10', 'app/my ideas'));
  writeFileSync(exercise('10', 'app/my ideas/.sketch é.bin'), Buffer.from([255, 0, 254]));
  writeFileSync(exercise('10', 'notes.txt'), 'mine');
  const mine = takeSnapshot(exercise('10'));

  expect((await run('reset', '--yes')).output).toContain('restore --backup=1');
  expect(
    new Map([...takeSnapshot(exercise('10'))].map(([file, bytes]) => [file, String(bytes)])),
  ).toEqual(starterOf(stepNumbered('10')));
  expect(existsSync(exercise('10', 'notes.txt'))).toBe(true);
  // A second reset must not bury the backup that matters.
  expect((await run('reset', '--yes')).output).toContain('nothing to change');

  await run('restore', '--yes');
  expect(takeSnapshot(exercise('10'))).toEqual(mine);

  await run('solve', '--yes');
  expect((await run('diff')).output.match(/^(app|stack|notes).*/gm)).toEqual([
    'app/my ideas/.sketch é.bin',
    'notes.txt',
  ]);
  expect(existsSync(exercise('10', 'app/my ideas/.sketch é.bin'))).toBe(true);
  expect((await run('restore', '--list')).output).toMatch(
    /=3 .*solve\n.*=2 .*restore.*\n.*=1 .*reset/,
  );
  await run('restore', '--backup=1', '--yes');
  expect(takeSnapshot(exercise('10'))).toEqual(mine);
});

test('--task leaves the other tasks in the same file alone, line endings included', async () => {
  const { exercise, run, read } = inStep10();
  const mine = read(CACHE)
    .replace('const entry = startLoading();', 'const entry = myOwnAnswer();')
    .replaceAll('\n', '\r\n');
  writeFileSync(exercise('10', CACHE), mine);

  const { output } = await run('diff', '--task=4');
  expect(output).toContain('+  for (const [key, { tags }] of entries)');
  expect(output).not.toContain('myOwnAnswer');

  await run('solve', '--task=4', '--yes');
  expect(read(CACHE)).toMatch(/myOwnAnswer[^]*tags\.includes\(tag\)/);
  expect(read(CACHE)).not.toMatch(/[^\r]\n/);
  expect(read('app/likes.actions.ts')).toContain('revalidateTag(');
  await run('reset', '--task=10.4', '--yes');
  expect(read(CACHE)).toBe(mine);
});

test.for([
  [
    'a start marker is gone',
    (text) => text.replace('// #region task 3', ''),
    'missing or out of step',
  ],
  ['an end marker is gone', (text) => text.replace('// #endregion', ''), 'missing or out of step'],
  ['the file is UTF-16 with no BOM', (text) => Buffer.from(text, 'utf16le'), 'UTF-16'],
])('--task refuses when %s', async ([, damage, reason]) => {
  const { exercise, run, read } = inStep10();
  writeFileSync(exercise('10', CACHE), damage(read(CACHE)));
  const before = takeSnapshot(exercise('10'));
  expect(await run('solve', '--task=3', '--yes')).toEqual({
    code: 2,
    output: expect.stringMatching(new RegExp(`Cannot tell where task 10\\.3 is.*${reason}`)),
  });
  expect(takeSnapshot(exercise('10'))).toEqual(before);
});

test('nothing is written without a yes, without a backup, or through a link', async () => {
  const { exercise, root, run } = inStep10();
  const before = takeSnapshot(exercise('10'));
  expect(await run('solve')).toEqual({ code: 2, output: expect.stringContaining('Add --yes') });

  writeFiles(root, [['.workshop/backups', 'a file, where a folder is needed']]);
  expect((await run('solve', '--yes')).code).toBe(2);
  expect(takeSnapshot(exercise('10'))).toEqual(before);

  symlinkSync(path.join(root, 'shared'), exercise('10', 'app/linked'), 'junction');
  expect(await run('reset', '--yes')).toEqual({
    code: 2,
    output: expect.stringContaining('is a link'),
  });
});

test('every task can be solved and reset by itself, even once its imports are tidied away', () => {
  for (const step of listSteps().filter((each) => !isPractice(each))) {
    const starter = starterOf(step);
    for (const [file, solution] of readStepFiles(step.solutionDir)) {
      for (const { task } of findRegions(solution.split('\n'))) {
        const solved = spliceTask(starter.get(file), solution, task);
        expect(regionBodies(solved, task), file).toEqual(regionBodies(solution, task));
        expect(spliceTask(solved, starter.get(file), task), file).toBe(starter.get(file));
      }
    }
  }
  const model =
    "import type { A } from 'a';\nimport b, { c as d, unused } from 'b';\n// #region task 1\nb(d as A);\n// #endregion\n";
  expect(spliceTask('// #region task 1\n// #endregion\n', model, 1)).toBe(
    "import type { A } from 'a';\nimport b from 'b';\nimport { c as d } from 'b';\n\n// #region task 1\nb(d as A);\n// #endregion\n",
  );
});

test('a practice project is solved and reset only as a whole', async () => {
  const { start, exercise } = copyWorkspace();
  const run = (verb, ...flags) => start(verb, exercise('13'), '--yes', ...flags).exited;
  expect(await run('solve', '--task=1')).toEqual({
    code: 2,
    output: expect.stringContaining('is a practice project'),
  });
  await run('solve');
  expect(readStepFiles(exercise('13'))).toEqual(readStepFiles(stepNumbered('13').solutionDir));
  await run('reset');
  expect(readStepFiles(exercise('13'))).toEqual(starterOf(stepNumbered('13')));
});

test('progress comes from tests and hints, and knows when it is out of date', async () => {
  const { start, run, answer } = inStep10();
  const secondTask = async () =>
    JSON.parse((await start('status', '--json').exited).output).steps[1].tasks[1];
  expect(await secondTask()).toMatchObject({ id: '02.2', state: 'unchecked', hintsUsed: 0 });

  const hint = async () => (await start('hint', 'exercises/02-ssr', '--task=2').exited).output;
  expect(await hint()).toMatch(/Hint 1 of 3: .*\n\nMore: /);
  expect(await hint()).toMatch(/Hint 2 of 3: .*\n\nMore: /);
  expect((await run('hint')).output).toContain('10.1 ');

  // With no step named, the exercise that was edited last is the one.
  answer('02', 'stack/embed-data.ts');
  expect(await start('test', '--task=2').exited).toEqual({
    code: 0,
    output: expect.stringContaining('✓ 02.2'),
  });
  expect(await secondTask()).toMatchObject({ state: 'passed', isStale: false, hintsUsed: 2 });
  answer('02', 'stack/embed-data.ts', (text) => `${text}// more\n`);
  expect(await secondTask()).toMatchObject({ state: 'passed', isStale: true });
});

test('progress of format 1 opens, a damaged file is set aside, and a newer one is left alone', async () => {
  const { root, start } = copyWorkspace();
  const statusWith = (text) => (
    writeFiles(root, [['.workshop/progress.json', text]]),
    start('status').exited
  );
  const stateFiles = () =>
    readdirSync(path.join(root, '.workshop')).filter((name) => name !== 'lessons');

  expect(
    (
      await statusWith(
        '\uFEFF{"version":1,"tasks":{"01.1":{"passed":true,"fingerprint":"x","hints":2}}}',
      )
    ).output,
  ).toContain('01  ✓ · · ·');
  expect(await statusWith('{"version":2}')).toEqual({
    code: 2,
    output: expect.stringContaining('from a newer workshop'),
  });
  expect(stateFiles()).toEqual(['progress.json']);

  expect(await statusWith('{"version":1,"tas')).toEqual({
    code: 0,
    output: expect.stringContaining('has been set aside'),
  });
  expect(
    stateFiles().map((file) => readFileSync(path.join(root, '.workshop', file), 'utf8')),
  ).toEqual(['{"version":1,"tas']);
});
