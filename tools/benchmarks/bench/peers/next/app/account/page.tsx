export { AccountPage as default } from '../../shop/account-page.server';

export const metadata = { title: 'Account' };
