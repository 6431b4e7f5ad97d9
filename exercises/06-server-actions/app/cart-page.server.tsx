import type { ReactNode } from 'react';
import { getCart } from '@shared/shop/db/cart.server';
import { CartTable } from '@shared/shop/ui/cart-table';
import { LineControls } from './cart-controls';
import { addBook, removeBook } from './cart.actions';
import { SHARED_CART } from './shared-cart';

export async function CartPage(): Promise<ReactNode> {
  return (
    <>
      <h1>Your cart</h1>
      <CartTable
        lines={await getCart(SHARED_CART)}
        controls={({ id }) => <LineControls bookId={id} add={addBook} remove={removeBook} />}
      />
    </>
  );
}

export async function CartLink(): Promise<ReactNode> {
  const count = (await getCart(SHARED_CART)).reduce((sum, line) => sum + line.quantity, 0);
  return <a href="/cart">{`Cart (${count})`}</a>;
}
