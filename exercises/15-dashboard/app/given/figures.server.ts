import { openDatabase } from '@shared/shop/db/open.server';
import { queriesOn } from '@shared/shop/db/query.server';
import type { Bar } from './bars';

const query = queriesOn(openDatabase, { likes: 8, stars: 25 });

/** Slow. */
export function getLikesByGenre(): Promise<Bar[]> {
  const sql = 'SELECT genre AS label, sum(likes) AS value FROM books GROUP BY genre ORDER BY genre';
  return query('likes', sql, []);
}

/** Slower still. */
export function getReviewsByStars(): Promise<Bar[]> {
  const sql = `SELECT stars || ' stars' AS label, count(*) AS value FROM reviews GROUP BY stars ORDER BY stars`;
  return query('stars', sql, []);
}

/** Markdown that says what the figures mean. It is the same for everyone, and hardly ever changes. */
export async function getDefinitions(): Promise<string> {
  const genres = await query<{ genre: string }>('genres', 'SELECT DISTINCT genre FROM books', []);
  return [
    '- A **like** is one press of the button, by anyone.',
    '- A **review** gives from one to five stars.',
    `- A **genre** is one of: ${genres.map(({ genre }) => genre).join(', ')}.`,
  ].join('\n');
}
