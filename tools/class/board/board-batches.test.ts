import { expect, test } from 'vitest';
import { runSql } from '@shared/shop/db/run-sql.server';
import { Batches } from './batches';
import { Refusal } from './refusal';
import { startBoard } from '../../test-helpers/run-board';

test('changes that arrive together share one commit, and a refusal fails only its own', async () => {
  let commits = 0;
  const batches = new Batches((work) => (work(), commits++));
  const refuse = () => {
    throw new Refusal(409, 'full');
  };
  const outcomes = [() => 'Ada', refuse, () => 'Bo'].map((change) =>
    batches.add(change).then(
      (name) => `${name} after commit ${commits}`,
      ({ message }) => message,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual(['Ada after commit 1', 'full', 'Bo after commit 1']);
});

test('a whole room at one address can join at the same moment', async () => {
  const board = await startBoard();
  const names = Array.from({ length: 100 }, (_, number) => `Learner ${number}`);
  const learners = await Promise.all(names.map((name) => board.join(name)));
  expect(learners.map(({ name, refusal }) => name ?? refusal)).toEqual(names);
  expect(runSql(board.records, 'SELECT 1 FROM learners')).toHaveLength(100);
});

test('what could not be committed is not acknowledged, and counts once when it is sent again', async () => {
  const board = await startBoard();
  const ada = await board.join('Ada');
  // A row that breaks a deferred constraint lets each write through, and then fails the commit.
  runSql(
    board.records,
    'CREATE TABLE file.broken (id REFERENCES learners DEFERRABLE INITIALLY DEFERRED)',
  );
  runSql(
    board.records,
    'CREATE TRIGGER file.breaks AFTER INSERT ON events BEGIN INSERT INTO broken VALUES (0); END',
  );
  const failed = { type: 'result', task: '01.1', state: 'failed' };
  expect((await ada.send(failed)).status).toBe(500);

  runSql(board.records, 'DROP TRIGGER file.breaks');
  expect((await ada.send(failed)).status).toBe(200);
  expect(await board.csv()).toMatch(/"Ada","failed",\d+,1,0/);
});
