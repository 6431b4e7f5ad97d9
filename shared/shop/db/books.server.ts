import type { Author, Book, BookListing } from '../types';
import { query } from './query.server';

const LISTING = 'books.id, title, authors.name AS authorName, price_cents AS priceCents';
const BOOKS = 'books JOIN authors ON authors.id = author_id';

export function searchBooks(term: string): Promise<BookListing[]> {
  const sql = `SELECT ${LISTING} FROM ${BOOKS}
    WHERE instr(lower(title || ' ' || authors.name), lower(?)) ORDER BY books.id`;
  return query('search', sql, [term.trim()]);
}

export async function getBook(id: number): Promise<Book | undefined> {
  const sql = `SELECT ${LISTING}, genre, published, description, likes FROM ${BOOKS} WHERE books.id = ?`;
  return (await query<Book>('book', sql, [id]))[0];
}

export async function getAuthor(bookId: number): Promise<Author | undefined> {
  const sql = `SELECT authors.id, name, bio FROM ${BOOKS} WHERE books.id = ?`;
  return (await query<Author>('author', sql, [bookId]))[0];
}

export function getRelatedBooks(bookId: number): Promise<BookListing[]> {
  const sql = `SELECT ${LISTING} FROM ${BOOKS}
    WHERE genre = (SELECT genre FROM books WHERE id = ?) AND books.id != ? LIMIT 4`;
  return query('related', sql, [bookId, bookId]);
}

/** How many copies are on the shelf. */
export async function getStock(bookId: number): Promise<number> {
  const sql = 'SELECT stock FROM books WHERE id = ?';
  return (await query<{ stock: number }>('stock', sql, [bookId]))[0]?.stock ?? 0;
}

export async function addLike(bookId: number): Promise<void> {
  await query('like', 'UPDATE books SET likes = likes + 1 WHERE id = ?', [bookId]);
}

export async function setDescription(bookId: number, description: string): Promise<void> {
  const sql = 'UPDATE books SET description = ? WHERE id = ?';
  await query('set-description', sql, [description, bookId]);
}

export function getAuthors(): Promise<Author[]> {
  return query('authors', 'SELECT id, name, bio FROM authors ORDER BY id', []);
}
