import type { Rating, Review, Reviewer, ReviewOrder } from '../types';
import { query } from './query.server';

const REVIEW = 'id, book_id AS bookId, reader_id AS readerId, stars, text';

/** The reader whom reviews belong to when nobody has signed in. */
export const GUEST_ID = 1;

export function getReviews(bookId: number, order: ReviewOrder = 'newest'): Promise<Review[]> {
  const orderBy = order === 'best' ? 'stars DESC, id DESC' : 'id DESC';
  const sql = `SELECT ${REVIEW} FROM reviews WHERE book_id = ? ORDER BY ${orderBy}`;
  return query('reviews', sql, [bookId]);
}

export async function getRating(bookId: number): Promise<Rating> {
  const sql =
    'SELECT coalesce(avg(stars), 0) AS average, count(*) AS count FROM reviews WHERE book_id = ?';
  return (await query<Rating>('rating', sql, [bookId]))[0]!;
}

export function getReviewers(readerIds: number[]): Promise<Reviewer[]> {
  const sql = 'SELECT id, name FROM readers WHERE id IN (SELECT value FROM json_each(?))';
  return query('reviewers', sql, [JSON.stringify(readerIds)]);
}

export async function addReview({
  bookId,
  readerId,
  stars,
  text,
}: Omit<Review, 'id'>): Promise<void> {
  const sql = 'INSERT INTO reviews (book_id, reader_id, stars, text) VALUES (?, ?, ?, ?)';
  await query('add-review', sql, [bookId, readerId, stars, text]);
}

export async function getReview(id: number): Promise<Review | undefined> {
  return (await query<Review>('review', `SELECT ${REVIEW} FROM reviews WHERE id = ?`, [id]))[0];
}

export async function removeReview(id: number): Promise<void> {
  await query('remove-review', 'DELETE FROM reviews WHERE id = ?', [id]);
}
