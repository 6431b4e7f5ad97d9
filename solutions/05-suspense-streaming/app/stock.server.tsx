import type { ReactNode } from 'react';
import { getStock } from '@shared/shop/db/books.server';
import { StockCheck } from './stock-check.client';

// #region task 4
export function Stock({ bookId }: { bookId: number }): ReactNode {
  // Started, and not awaited. Its value follows in a later row.
  return <StockCheck copies={getStock(bookId)} />;
}
// #endregion
