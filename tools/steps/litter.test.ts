import { existsSync, mkdirSync, renameSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { copy } from '@shared/workspace/copy.mjs';
import { finishedStep, listSteps, ROOT } from '@shared/workspace/steps';
import { writeMembership } from '../class/learner/membership';
import { addToOutbox, waitingFiles } from '../class/learner/outbox';
import { chooseStepDir } from './current-exercise';
import { findWorkspaceFaults } from './workspace-faults';
import {
  answer,
  exercise,
  read,
  record,
  run,
  solution,
  state,
  write,
} from '../test-helpers/in-process';
import { leaveLitter } from '../test-helpers/leave-litter';

vi.mock(
  '@shared/workspace/steps',
  async () => (await import('../test-helpers/scratch-root')).workspace,
);

const EMBED = 'stack/embed-data.ts';
const inRoot = (file) => path.join(ROOT, file);

function takeAway(file) {
  renameSync(file, inRoot('away'));
  onTestFinished(() => renameSync(inRoot('away'), file));
}

test('litter changes nothing that a command says or does', async () => {
  answer('02', EMBED);
  record('02.2', true);
  const observe = async () => [
    listSteps(),
    finishedStep(),
    chooseStepDir(undefined),
    await run('status', '--json'),
    await run('diff', exercise('02')),
    await run('diff', exercise('02'), '--previous'),
    await run('diff', exercise('02'), '--task=2'),
  ];
  const before = await observe();

  for (const side of ['solutions', 'exercises']) {
    for (const name of ['02-ssr copy', '02-ssr - Copy', '02-ssr-old', '02-ssr.bak'])
      copy(inRoot(`${side}/02-ssr`), inRoot(`${side}/${name}`));
    mkdirSync(inRoot(`${side}/98-empty`));
    for (const folder of ['', '02-ssr', '99-removed'])
      leaveLitter(inRoot(`${side}/${folder}`), 'hints.md');
    for (const folder of ['02-ssr/stack', '02-ssr/app/given', '13-blog/stack', '99-removed/stack'])
      leaveLitter(inRoot(`${side}/${folder}`), 'embed-data.ts');
  }
  copy(solution('02', EMBED), solution('02', 'stack/embed-data copy.ts'));
  for (const folder of ['', 'backups', 'backups/02', 'backups/02/1', 'backups/course', 'lessons'])
    leaveLitter(state(folder), 'backup.json');

  expect(await observe()).toEqual(before);
  expect(findWorkspaceFaults()).toEqual([]);
  for (const args of [['solve', '--task=2'], ['reset'], ['restore', '--backup=2']])
    expect(await run(...args, exercise('02'), '--yes')).toEqual({
      code: 0,
      output: expect.stringContaining('To undo it'),
    });
  for (const command of ['reset', 'restore'])
    expect((await run(command, '--all', '--yes')).code).toBe(0);
  expect(await observe()).toEqual(before);
  // An editor may have its swap file open, and a spare version may hold work.
  for (const name of ['.embed-data.ts.swp', 'embed-data.ts.orig'])
    expect(existsSync(exercise('02', `stack/${name}`))).toBe(true);
});

test('litter in the outbox is not taken for events', () => {
  const membership = {
    origin: 'http://127.0.0.1:1',
    code: 'A',
    tokens: {},
    name: 'Ada',
    hasLeft: false,
  };
  writeMembership(membership);
  addToOutbox(membership, { type: 'hand', isRaised: true });
  const [event] = waitingFiles(membership);
  leaveLitter(path.dirname(event), path.basename(event));
  write(event.replace('.json', ' copy.json'), read(event));
  expect(waitingFiles(membership)).toEqual([event]);
});

test.for([
  ['solutions/01-spa-waterfalls/variants.md', 'fault', 'variants.md is missing'],
  ['solutions/01-spa-waterfalls/stack/build/webpack.config.ts', 'fault', 'webpack config'],
  ['solutions/05-suspense-streaming/hints.md', 'fault', 'hints.md is missing'],
  ['solutions/05-suspense-streaming/tests', 'fault', 'tasks.test.ts is missing'],
  ['solutions/03-server-client-split/stack/protocol.ts', 'fault', 'protocol'],
  ['solutions/04-flight-stream', 'fault', '04-flight-stream'],
  ['solutions/14-catalog', 'warning', 'no step 14'],
  ['exercises/04-flight-stream', 'fault', 'is missing, or has no code'],
  ['exercises/04-flight-stream/README.md', 'warning', 'The lesson'],
  ['exercises/04-flight-stream/stack/send.ts', 'warning', 'lacks stack/send.ts'],
])('the loss of %s is a %s', ([file, level, text]) => {
  takeAway(inRoot(file));
  expect(findWorkspaceFaults()[0]).toMatchObject({ level, text: expect.stringContaining(text) });
});

test('a command that needs a missing file names it', async () => {
  takeAway(solution('02', 'variants.md'));
  expect(await run('reset', exercise('02'), '--yes')).toEqual({
    code: 2,
    output: expect.stringMatching(/02-ssr\/variants\.md is missing.*doctor/),
  });
});
