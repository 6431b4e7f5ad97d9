import type { CartLine } from '../types';
import { query } from './query.server';

export function getCart(cartId: string): Promise<CartLine[]> {
  const sql = `SELECT books.id, title, authors.name AS authorName, price_cents AS priceCents, quantity
    FROM cart_lines JOIN books ON books.id = book_id JOIN authors ON authors.id = author_id
    WHERE cart_id = ? ORDER BY title`;
  return query('cart', sql, [cartId]);
}

export async function addToCart(cartId: string, bookId: number): Promise<void> {
  const sql =
    'INSERT INTO cart_lines VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET quantity = quantity + 1';
  await query('add-to-cart', sql, [cartId, bookId]);
}

export async function removeFromCart(cartId: string, bookId: number): Promise<void> {
  const sql = 'DELETE FROM cart_lines WHERE cart_id = ? AND book_id = ?';
  await query('remove-from-cart', sql, [cartId, bookId]);
}
