import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';

const root = mkdtempSync(path.join(tmpdir(), 'shop café '));
vi.stubEnv('SHOP_DATA', path.join(root, 'default'));
const { openDatabase } = await import('./open.server');
const { searchBooks } = await import('./books.server');
afterAll(() => rmSync(root, { recursive: true, force: true }));

test('the first open seeds the database, and the next keeps what was written', () => {
  const folder = path.join(root, 'twice');
  openDatabase(folder).exec('DELETE FROM reviews WHERE id > 1');
  expect(openDatabase(folder).prepare('SELECT id FROM reviews').all()).toEqual([{ id: 1 }]);
});

test('a newer format is refused', () => {
  const folder = path.join(root, 'newer');
  openDatabase(folder).exec('PRAGMA user_version = 99');
  expect(() => openDatabase(folder)).toThrow(/format 99/);
});

test('a damaged file is named, and left as it is', () => {
  const file = path.join(root, 'shop.db');
  writeFileSync(file, 'not a database, but somebody may want it');
  expect(() => openDatabase(root)).toThrow(file);
  expect(readFileSync(file, 'utf8')).toBe('not a database, but somebody may want it');
});

test('a search term is text, and neither SQL nor a pattern', async () => {
  for (const term of ["' OR 1=1 --", '%', '_']) expect(await searchBooks(term)).toEqual([]);
  expect(await searchBooks(' SALT ')).toMatchObject([{ title: 'The Salt Orchard' }]);
});
