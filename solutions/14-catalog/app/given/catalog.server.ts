import { query } from '@shared/shop/db/query.server';
import type { BookListing } from '@shared/shop/types';

export interface CatalogRow extends BookListing {
  genre: string;
  /** Markdown. */
  description: string;
  /** How many copies are on the shelf. */
  stock: number;
  /** What the shop pays for it. No visitor may see this. */
  supplierTerms: string;
}

const ORDERS = { title: 'title', price: 'price_cents, title' };
export type Order = keyof typeof ORDERS;

export function getCatalog(order: Order): Promise<CatalogRow[]> {
  // Every fourth book is out on loan, so that there is something to filter.
  const sql = `
    SELECT books.id, title, authors.name AS authorName, price_cents AS priceCents, genre, description,
      iif(books.id % 4 = 0, 0, stock) AS stock,
      'Trade price ' || (price_cents * 6 / 10) || ' cents' AS supplierTerms
    FROM books JOIN authors ON authors.id = author_id ORDER BY ${ORDERS[order]}`;
  return query('catalog', sql, []);
}
