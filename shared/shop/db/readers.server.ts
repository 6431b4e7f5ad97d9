import type { Reader, Reviewer } from '../types';
import { query } from './query.server';
import { GUEST_ID } from './reviews.server';

/** Whole rows, private columns included. */
export function getReaders(ids: number[]): Promise<Reader[]> {
  const sql = 'SELECT * FROM readers WHERE id IN (SELECT value FROM json_each(?))';
  return query('reviewers', sql, [JSON.stringify(ids)]);
}

export function getSampleReaders(): Promise<Reviewer[]> {
  return query('sample-readers', 'SELECT id, name FROM readers WHERE id != ? LIMIT 10', [GUEST_ID]);
}

export async function getReaderOfSession(token: string): Promise<Reader | undefined> {
  const sql = 'SELECT readers.* FROM sessions JOIN readers ON id = reader_id WHERE token = ?';
  return (await query<Reader>('session', sql, [token]))[0];
}

export async function addSession(token: string, readerId: number): Promise<void> {
  await query('add-session', 'INSERT INTO sessions VALUES (?, ?)', [token, readerId]);
}

export async function removeSession(token: string): Promise<void> {
  await query('remove-session', 'DELETE FROM sessions WHERE token = ?', [token]);
}
