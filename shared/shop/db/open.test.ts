import { execFile } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import Database from 'libsql';
import { afterAll, afterEach, expect, test } from 'vitest';
import { remove } from '../../workspace/remove.mjs';
import { ROOT } from '../../workspace/steps';
import { openDatabase } from './open.server';
import { runSql } from './run-sql.server';

const root = realpathSync(mkdtempSync(path.join(tmpdir(), "shop's café ")));
const fileIn = (name) => path.join(root, name, 'shop.db');
const open = (name) => openDatabase(path.join(root, name));
afterAll(() => remove(root));

// Windows could not remove a file that is still open. Linux can, but it lists them.
afterEach(() => {
  if (process.platform !== 'linux') return;
  const openFiles = readdirSync('/proc/self/fd')
    .map((number) => `/proc/self/fd/${number}`)
    .filter((link) => existsSync(link))
    .map((link) => readlinkSync(link));
  expect(openFiles.filter((file) => file.startsWith(root))).toEqual([]);
});

/** The shop's queries keep their database open, so they get a process. It is killed, as `dev` does. */
function runInShop(name, code) {
  const script = `
    import { writeSync } from 'node:fs';
    import * as books from './shared/shop/db/books.server.ts';
    writeSync(1, JSON.stringify(await (${code})(books)));
    process.kill(process.pid, 'SIGKILL');`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
  const env = { ...process.env, SHOP_DATA: path.join(root, name) };
  return new Promise((resolve, reject) =>
    execFile(process.execPath, args, { cwd: ROOT, env }, (error, output) =>
      output ? resolve(JSON.parse(output)) : reject(error),
    ),
  );
}

function likesInACopy(name) {
  const copy = path.join(root, `copy of ${name}.db`);
  copyFileSync(fileIn(name), copy);
  return runSql(copy, 'SELECT likes FROM books WHERE id = 1')[0].likes;
}

test('the first open seeds the database, and the next keeps what was written', () => {
  open('twice').close();
  runSql(fileIn('twice'), 'DELETE FROM reviews WHERE id > ?', [1]);
  open('twice').close();
  expect(runSql(fileIn('twice'), 'SELECT id FROM reviews')).toEqual([{ id: 1 }]);
});

test('a newer format is refused', () => {
  open('newer').close();
  runSql(fileIn('newer'), 'PRAGMA file.user_version = 99');
  expect(() => open('newer')).toThrow(/format 99/);
});

test('a damaged file is named, and left as it is', () => {
  const file = fileIn('damaged');
  mkdirSync(path.dirname(file));
  writeFileSync(file, 'not a database, but somebody may want it');
  expect(() => open('damaged')).toThrow(file);
  expect(readFileSync(file, 'utf8')).toBe('not a database, but somebody may want it');
});

test('a statement that fails lets go of the file too', () => {
  open('failing').close();
  const orphan = 'INSERT INTO sessions VALUES (?, ?)';
  expect(() => runSql(fileIn('failing'), orphan, ['token', 999])).toThrow(/FOREIGN KEY/);
});

test('a search term is text, and neither SQL nor a pattern', async () => {
  const terms = JSON.stringify(["' OR 1=1 --", '%', '_', ' SALT ']);
  expect(
    await runInShop('search', `(books) => Promise.all(${terms}.map(books.searchBooks))`),
  ).toMatchObject([[], [], [], [{ title: 'The Salt Orchard' }]]);
});

test('three servers share a new database, and after they are killed its one file has every write', async () => {
  const likeAndRead = `async (books) => {
    for (let count = 0; count < 20; count++) await books.addLike(1).then(() => books.getBook(1));
    return 'done';
  }`;
  await Promise.all([1, 2, 3].map(() => runInShop('shared', likeAndRead)));
  expect(readdirSync(path.join(root, 'shared'))).toEqual(['delivery.md', 'shop.db']);
  expect(likesInACopy('shared')).toBe(12 + 3 * 20);
});

test('while another program keeps it in WAL mode, it opens, and its one file has every write', () => {
  open('held').close();
  const other = new Database(fileIn('held'));
  other.exec('PRAGMA journal_mode = WAL; UPDATE books SET likes = 100');

  const db = open('held');
  expect(likesInACopy('held')).toBe(100);
  db.exec('UPDATE books SET likes = likes + 1');
  expect(likesInACopy('held')).toBe(101);
  db.close();
  other.close();
});
