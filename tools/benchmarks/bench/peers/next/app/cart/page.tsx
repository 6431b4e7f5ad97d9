export { CartPage as default } from '../../shop/cart-page.server';

export const metadata = { title: 'Your cart' };
