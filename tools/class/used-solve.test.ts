import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { remove } from '@shared/workspace/remove.mjs';
import { carryOut, solve } from '../learning/backups/changes';
import { joinClass } from './learner/join';
import { readMembership, writeMembership } from './learner/membership';
import { readOutbox, removeFromOutbox } from './learner/outbox';
import {
  addComment,
  answer,
  exercise,
  read,
  record,
  run,
  solution,
  state,
  statusOf,
  step,
  write,
} from '../test-helpers/in-process';

vi.mock(
  '@shared/workspace/steps',
  async () => (await import('../test-helpers/scratch-root')).workspace,
);
// The events stay in the outbox, where these tests read them.
vi.mock('./learner/sender-sign', () => ({ isSomeoneSending: () => true }));

const EMBED = 'stack/embed-data.ts';
const in02 = (command, ...flags) => run(command, exercise('02'), '--yes', ...flags);

beforeEach(() =>
  writeMembership({
    origin: 'http://127.0.0.1:1',
    code: 'A',
    tokens: {},
    name: 'Ada',
    hasLeft: false,
  }),
);

/** The results that have been sent since the last call. */
function sent() {
  const waiting = readOutbox(readMembership());
  removeFromOutbox(waiting);
  return waiting.map(({ event }) => event).filter(({ type }) => type === 'result');
}

/** Passes a task, and says whose answer both the board and `status` take it for. */
function whose(id) {
  record(id, true);
  const { usedSolve } = statusOf(id);
  expect(sent().at(-1)).toEqual({
    type: 'result',
    task: id,
    state: 'passed',
    ...(usedSolve && { usedSolve }),
  });
  return usedSolve ? 'solve' : 'own';
}

test('solve marks its one task, and a comment or a slip does not make the answer their own', async () => {
  await in02('solve', '--task=2');
  answer('02', 'stack/render-page.tsx');
  expect([whose('02.1'), whose('02.2')]).toEqual(['own', 'solve']);
  expect((await run('status')).output).toMatch(/02 {2}✓ s ·[^]*s passed with solve/);

  const file = exercise('02', EMBED);
  write(file, read(file).replace('// #region task 2', '$&\n/* Why? */ slip('));
  record('02.2', false);
  expect(sent()).toEqual([{ type: 'result', task: '02.2', state: 'failed' }]);
  write(file, read(file).replace('slip(', ''));
  addComment(file);
  expect(whose('02.2')).toBe('solve');
  await in02('solve');
  expect([whose('02.1'), whose('02.2'), whose('02.3')]).toEqual(['own', 'solve', 'solve']);
});

test('a task that they had solved stays theirs, even if a slip elsewhere has since failed it', async () => {
  answer('02', EMBED);
  record('02.2', true);
  write(exercise('02', 'stack/render-page.tsx'), 'a syntax error(');
  record('02.2', false);
  await in02('solve');
  expect(read(exercise('02', EMBED))).toBe(read(solution('02', EMBED)));
  expect([whose('02.1'), whose('02.2')]).toEqual(['solve', 'own']);
});

test('an unchecked answer that solve has no need to change is theirs', async () => {
  write(
    exercise('02', EMBED),
    read(solution('02', EMBED)).replace('// #region task 2', '$&\n// Mine'),
  );
  await in02('solve');
  expect(whose('02.2')).toBe('own');
});

test('after a reset they can solve it themselves, and each backup has its own mark', async () => {
  await in02('solve');
  expect(whose('02.2')).toBe('solve');
  await in02('reset', '--task=2');
  write(exercise('02', EMBED), read(solution('02', EMBED)));
  expect([whose('02.1'), whose('02.2')]).toEqual(['solve', 'own']);

  await in02('restore');
  expect(sent()).toEqual([
    { type: 'result', task: '02.2', state: 'passed', usedSolve: true },
    { type: 'result', task: '02.1', state: 'failed' },
  ]);
  expect(whose('02.2')).toBe('solve');
  await in02('restore');
  expect(whose('02.2')).toBe('own');
});

test.for([
  ['restore', () => in02('restore')],
  ['Undo in an editor', (mine) => write(exercise('02', EMBED), mine)],
  [
    'a backup that has no verdicts',
    () => {
      write(
        state('backups/02/1/backup.json'),
        '{"version":1,"time":"2026-01-01T00:00:00.000Z","before":"solve"}',
      );
      return in02('restore');
    },
  ],
])('their own unchecked answer is theirs again after %s', async ([, takeBack]) => {
  answer('02', EMBED);
  const mine = read(exercise('02', EMBED));
  await in02('solve');
  expect(whose('02.2')).toBe('solve');
  await takeBack(mine);
  expect(whose('02.2')).toBe('own');
});

test('the page marks a whole practice project, except what had passed', () => {
  write(exercise('13', 'app/root.server.tsx'), 'export default () => <html />;');
  record('13.1', true);
  carryOut(solve(step('13')));
  expect([whose('13.1'), whose('13.2')]).toEqual(['own', 'solve']);
});

test('joining sends the marks with the progress so far', async () => {
  remove(state('class'));
  await in02('solve', '--task=2');
  answer('02', 'stack/render-page.tsx');
  record('02.1', true);
  record('02.2', true);

  const board = createServer((_request, response) => response.end('{"name":"Ada"}'));
  await once(board.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => board.close().closeAllConnections());
  await joinClass(`127.0.0.1:${board.address().port}/K7M2-QX9P`, 'Ada');
  expect(sent()).toEqual([
    { type: 'result', task: '02.1', state: 'passed' },
    { type: 'result', task: '02.2', state: 'passed', usedSolve: true },
  ]);
});

test('in a class, resetting the course says so first, and takes the ticks off the board', async () => {
  answer('02', EMBED);
  answer('04', 'stack/payload-script.ts');
  record('02.2', true);
  record('04.3', true);
  sent();
  expect((await run('reset', '--all', '--yes')).output).toContain('You are in a class');
  expect(sent().map(({ task, state }) => `${task} ${state}`)).toEqual([
    '04.3 untouched',
    '02.2 untouched',
  ]);
  await run('restore', '--all', '--yes');
  expect(sent().map(({ task, state }) => `${task} ${state}`)).toEqual([
    '02.2 passed',
    '04.3 passed',
  ]);
});
