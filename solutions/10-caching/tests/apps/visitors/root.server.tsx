import { getBook } from '@shared/shop/db/books.server';
import { cached } from '@stack/data-cache';
import { cookies, headers } from '@stack/request-context';

export default async function Root({ url }) {
  await getBook(1);
  const describe = async () => `${cookies().get('name')} in ${headers().get('Accept-Language')}`;
  const text =
    url.pathname === '/cached' ? cached({ key: 'who', seconds: 60 }, describe) : describe();
  return (
    <html lang="en">
      <body>
        <h1>{await text}</h1>
      </body>
    </html>
  );
}
