import { randomUUID } from 'node:crypto';
import { cookies } from '../stack/request-context';

const THIRTY_DAYS_MS = 30 * 24 * 60 * 60 * 1000;

/** Undefined until the visitor has put something in a cart. */
export function cartId(): string | undefined {
  return cookies().get('cart');
}

export function startCart(): string {
  const id = randomUUID();
  cookies().set('cart', id, { maxAge: THIRTY_DAYS_MS });
  return id;
}
