import type { ReactNode } from 'react';
import { getStock } from '@shared/shop/db/books.server';
import { StockCheck } from './stock-check.client';

// #region task 4
// TODO 05.4: Start the query here, but send the button without waiting for it.
export async function Stock({ bookId }: { bookId: number }): Promise<ReactNode> {
  return <StockCheck copies={await getStock(bookId)} />;
}
// #endregion
