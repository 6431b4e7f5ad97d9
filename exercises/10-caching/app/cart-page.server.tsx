import type { ReactNode } from 'react';
import type { CartLine } from '@shared/shop/types';
import { CartTable } from '@shared/shop/ui/cart-table';
import { LineControls } from '@solutions/06-server-actions/app/cart-controls';
import { cartId } from './cart-cookie.server';
import { addBook, removeBook } from './cart.actions';
import { loadCart } from './per-request.server';

async function ownLines(): Promise<CartLine[]> {
  const id = cartId();
  return id ? loadCart(id) : [];
}

export async function CartPage(): Promise<ReactNode> {
  return (
    <>
      <h1>Your cart</h1>
      <CartTable
        lines={await ownLines()}
        controls={({ id }) => <LineControls bookId={id} add={addBook} remove={removeBook} />}
      />
    </>
  );
}

export async function CartLink(): Promise<ReactNode> {
  const count = (await ownLines()).reduce((sum, line) => sum + line.quantity, 0);
  return <a href="/cart">{`Cart (${count})`}</a>;
}
