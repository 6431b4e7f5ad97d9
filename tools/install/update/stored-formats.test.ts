import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runSql } from '@shared/shop/db/run-sql.server';
import { newRecordsFile, startBoard } from '../../test-helpers/run-board';
import { scratchWorkspaces, startCli, startNode } from '../../test-helpers/run-cli';

const SAMPLES = path.join(import.meta.dirname, 'samples', '0.1.0');
const sample = (file) => path.join(SAMPLES, `${file}.sample`);
const samplesIn = (folder) =>
  readdirSync(path.join(SAMPLES, folder), { recursive: true })
    .filter((file) => file.endsWith('.sample'))
    .map((file) => file.slice(0, -'.sample'.length));

const copyWorkspace = scratchWorkspaces();
let workspace;
const stored = (file) => path.join(workspace.root, '.workshop', file);
const run = (...args) => workspace.start(...args).exited;

beforeAll(() => {
  workspace = copyWorkspace();
  for (const file of samplesIn('.')) {
    mkdirSync(path.dirname(stored(file)), { recursive: true });
    copyFileSync(sample(file), stored(file));
  }
});

function copyAlone(file) {
  const copy = newRecordsFile();
  copyFileSync(file, copy);
  return copy;
}

test('progress has its verdicts and hints', async () => {
  const { output } = await run('status', '--json');
  const { tasks } = JSON.parse(output).steps.find(({ number }) => number === '02');
  expect(tasks.slice(0, 3)).toMatchObject([
    { id: '02.1', state: 'passed', hintsUsed: 0 },
    { id: '02.2', state: 'failed', hintsUsed: 0 },
    { id: '02.3', state: 'unchecked', hintsUsed: 2 },
  ]);
});

test('a backup is restored, byte for byte', async () => {
  expect(await run('restore', workspace.exercise('02'), '--yes')).toMatchObject({ code: 0 });
  const files = samplesIn('backups/02/1').filter((file) => file !== 'backup.json');
  expect(files).toHaveLength(12);
  for (const file of files) {
    const backedUp = readFileSync(sample(`backups/02/1/${file}`));
    expect(readFileSync(workspace.exercise('02', file)), file).toEqual(backedUp);
  }
  expect(readFileSync(workspace.exercise('02', 'stack/notes.txt'), 'utf8')).toBe(
    'Café notes,\r\nsaved on Windows.\r\n',
  );
});

test('the shop and the blog have what was written, and from then on each is whole in one file', async () => {
  const script = `
    import { getBook } from '@shared/shop/db/books.server';
    import { getCart } from '@shared/shop/db/cart.server';
    import { getReaderOfSession } from '@shared/shop/db/readers.server';
    import { getReviews } from '@shared/shop/db/reviews.server';
    import { getComments } from '@solutions/13-blog/app/given/blog.server';
    console.log(JSON.stringify({
      book: await getBook(1),
      cart: await getCart('sample-cart'),
      reader: await getReaderOfSession('sample-session'),
      reviews: await getReviews(1),
      comments: await getComments('why-we-wrap-by-hand'),
    }));`;
  const { output } = await startNode(['--import', 'tsx', '--input-type=module', '--eval', script], {
    env: { SHOP_DATA: stored('shop') },
  }).exited;
  expect(JSON.parse(output)).toMatchObject({
    book: { title: 'The Salt Orchard', likes: 13 },
    cart: [{ id: 1, quantity: 1 }],
    reader: { id: 2 },
    reviews: [{ stars: 4, text: 'Read it in a café.' }, { id: 3 }, { id: 2 }, { id: 1 }],
    comments: [{ name: 'Wren' }, { name: 'Ada', text: 'So do I.' }],
  });

  expect(readFileSync(stored('shop/delivery.md'))).toEqual(
    readFileSync(sample('shop/delivery.md')),
  );
  expect(runSql(copyAlone(stored('shop/shop.db')), 'SELECT 1 FROM cart_lines')).toHaveLength(1);
  expect(runSql(copyAlone(stored('shop/blog.db')), 'SELECT 1 FROM comments')).toHaveLength(2);
});

test('the class carries on, a member keeps her place, and her outbox arrives', async () => {
  const board = await startBoard(stored('classes/1.db'), workspace, { moved: true });
  expect(board.code).toBe('KB9Z-NKPP');
  expect(board.teach).toContain('/teach/4caa1a89f06a9aa66920828bf712ca76');
  expect(await board.csv()).toMatch(
    /"02\.1 [^"]*","Ada","passed".*\s+"02\.1 [^"]*","林","passed",420,1,1,[^]*"林","failed",\d+,1,0,"the data stays text"/,
  );
  expect(await board.text(board.teach)).toContain('Only rows');

  expect((await run('join', `--address=${board.joinAddress}`)).output).toMatch(
    /as Ada\.\s+We are on step 02\. Your hand is up\./,
  );
  expect(await board.csv()).toMatch(/"02\.3 [^"]*","Ada","untouched",\d+,0,2,/);

  await board.kill();
  const copy = copyAlone(board.records);
  expect(runSql(copy, 'SELECT name FROM learners ORDER BY id')).toEqual([
    { name: 'Ada' },
    { name: '林' },
  ]);
  expect(runSql(copy, 'SELECT 1 FROM events WHERE learner_id = 2')).toHaveLength(7);
});

test('class records that were copied without their -wal do not pass for a new class', async () => {
  const copy = copyAlone(sample('classes/1.db'));
  expect(await startCli(['class', `--records=${copy}`]).exited).toEqual({
    code: 2,
    output: expect.stringContaining(`${copy}-wal, which is missing`),
  });
  expect(readFileSync(copy)).toEqual(readFileSync(sample('classes/1.db')));
});
