import { Suspense } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { Check } from '../../../../04-flight-stream/tests/apps/values/check.client';
import { makeValues } from '../../../../04-flight-stream/tests/apps/values/values';
import { explode } from './lab.actions';
import { Echo, Touch, Upload } from './widgets.client';

// The query tells a test that this render has begun.
const Never = () => getBook(1).then(() => new Promise(() => {}));
const Book = async () => <p>{(await getBook(1)).title}</p>;

async function Broken() {
  await getBook(1);
  throw new Error('hunter2');
}

const pages = {
  '/text': (url) => <p id="text">{url.searchParams.get('text').repeat(2000)}</p>,
  '/values': (url) => <Check values={makeValues()} label={url.search} />,
  '/echo': () => <Echo />,
  '/upload': () => <Upload />,
  '/touch': () => <Touch />,
  '/explode': () => (
    <form action={explode}>
      <button>Explode</button>
    </form>
  ),
  '/broken-shell': () => <Broken />,
  '/broken-part': () => (
    <Suspense>
      <Broken />
    </Suspense>
  ),
  '/never-shell': () => <Never />,
  '/never-part': () => (
    <Suspense>
      <Never />
    </Suspense>
  ),
  '/slow-part': () => (
    <Suspense fallback="Waiting">
      <Book />
    </Suspense>
  ),
  '/huge': () => <p>{'x'.repeat(20_000_000)}</p>,
};

export default function Root({ url }) {
  return (
    <html lang="en">
      <body>
        <h1>{`At ${url.pathname}`}</h1>
        {['/other', '/values?refetched', '/slow-part'].map((href) => (
          <a key={href} href={href}>
            {href}
          </a>
        ))}
        {pages[url.pathname]?.(url)}
      </body>
    </html>
  );
}
