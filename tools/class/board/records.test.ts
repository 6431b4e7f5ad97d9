import { copyFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { runSql } from '@shared/shop/db/run-sql.server';
import { freePort, newRecordsFile, startBoard } from '../../test-helpers/run-board';
import { printed, startCli } from '../../test-helpers/run-cli';

const passed = (task) => ({ type: 'result', task, state: 'passed' });

function newFolder() {
  const folder = `${newRecordsFile()} folder`;
  mkdirSync(folder);
  return folder;
}

function copyOf(file) {
  const copy = newRecordsFile();
  copyFileSync(file, copy);
  return copy;
}

/** Resolves to its output, once it is listening or has refused to. */
async function tryBoard(records, ...flags) {
  const run = startCli(['class', `--records=${records}`, `--port=${await freePort()}`, ...flags]);
  onTestFinished(() => (run.child.kill('SIGKILL'), run.exited));
  await printed(run, /Ctrl-C/);
  return { code: run.child.exitCode, output: run.output };
}

test('the records file alone has every acknowledged event: at once, after a kill, and after Ctrl-C', async () => {
  const board = await startBoard();
  const ada = await board.join('Ada');
  await ada.send(passed('01.1'));
  expect(runSql(copyOf(board.records), 'SELECT 1 FROM events')).toHaveLength(1);
  await ada.send(passed('01.2'));
  await board.kill();

  const second = await startBoard(copyOf(board.records));
  expect(second.teach).toBe(board.teach);
  expect((await second.csv()).match(/"Ada","passed"/g)).toHaveLength(2);
  await ada.send(passed('01.3'));
  await second.interrupt();
  expect(runSql(copyOf(second.records), 'SELECT 1 FROM events')).toHaveLength(3);
});

test('a second board says where the first is, by whatever path, port or host it is started', async () => {
  const folder = newFolder();
  const board = await startBoard(path.join(folder, 'class.db'));
  const linkedFolder = path.join(newFolder(), 'link');
  symlinkSync(folder, linkedFolder, 'junction');
  const attempts = [
    [path.relative(process.env.INIT_CWD ?? process.cwd(), board.records)],
    [path.join(linkedFolder, 'class.db'), '--host=localhost'],
  ];
  // Windows lets only an administrator link to a file.
  if (process.platform !== 'win32') {
    const link = newRecordsFile();
    symlinkSync(board.records, link);
    attempts.push([link]);
  }

  const output = expect.stringContaining(`running at ${board.origin}, in process ${board.pid}.`);
  expect(await Promise.all(attempts.map((args) => tryBoard(...args)))).toEqual(
    attempts.map(() => ({ code: 2, output })),
  );
  expect((await board.join('Ada')).name).toBe('Ada');
  const [{ json }] = runSql(board.records, 'SELECT json FROM room');
  expect(JSON.parse(json).port).toBe(Number(new URL(board.origin).port));
});

test('a lock that was copied with the folder does not block, although its process is alive', async () => {
  const [folder, copy] = [newFolder(), newFolder()];
  await (await startBoard(path.join(folder, 'class.db'))).join('Ada');
  for (const name of readdirSync(folder))
    copyFileSync(path.join(folder, name), path.join(copy, name));
  expect((await tryBoard(path.join(copy, 'class.db'))).output).toContain('with 1 joined');
});

test('of boards that start together on a new file, exactly one runs', async () => {
  const records = newRecordsFile();
  const boards = await Promise.all([1, 2, 3].map(() => tryBoard(records)));
  expect(
    boards.map(({ output }) => /Learners join|already running/.exec(output)?.[0]).sort(),
  ).toEqual(['Learners join', 'already running', 'already running']);
});

test('a board of an earlier release, which takes no lock, is found by its open file and its port', async () => {
  const board = await startBoard();
  // Such a board has its records open in WAL mode, and listens on the port that they name.
  const records = copyOf(board.records);
  const earlier = new Database(records);
  onTestFinished(() => void earlier.close());
  earlier.exec('PRAGMA journal_mode = WAL; UPDATE room SET json = json');

  expect(await tryBoard(records)).toEqual({
    code: 2,
    output: expect.stringContaining(`already running on port ${new URL(board.origin).port}.`),
  });
});
