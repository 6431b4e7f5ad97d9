'use server';

import { addToCart, removeFromCart } from '@shared/shop/db/cart.server';
import { SHARED_CART } from './shared-cart';

export async function addBook(form: FormData): Promise<void> {
  await addToCart(SHARED_CART, Number(form.get('bookId')));
}

export async function removeBook(form: FormData): Promise<void> {
  await removeFromCart(SHARED_CART, Number(form.get('bookId')));
}
