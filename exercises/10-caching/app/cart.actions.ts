'use server';

import { addToCart, removeFromCart } from '@shared/shop/db/cart.server';
import { cartId, startCart } from './cart-cookie.server';

export async function addBook(form: FormData): Promise<void> {
  await addToCart(cartId() ?? startCart(), Number(form.get('bookId')));
}

export async function removeBook(form: FormData): Promise<void> {
  await removeFromCart(cartId() ?? '', Number(form.get('bookId')));
}
