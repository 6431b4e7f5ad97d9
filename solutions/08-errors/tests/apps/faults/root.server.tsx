import { Suspense } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { notFound, redirect } from '@stack/signals';
import { HandlerButton } from './buttons.client';
import { goHome, lookInVain } from './faults.actions';

const faults = {
  missing: () => notFound(),
  moved: () => redirect('/home?from=a page'),
  broken() {
    throw new Error('hunter2');
  },
};

async function Fault({ name }) {
  await getBook(1);
  return faults[name]();
}

let calls = 0;

export function onError(error, digest) {
  console.error(`The hook got ${error.message} and ${digest}`);
  // The first time at once, and after that as an async function would.
  if (calls++ === 0) throw new Error('The test made the onError hook throw.');
  return Promise.reject(
    new Error(
      'The test made the onError hook reject, as an async one can, and nothing caught that.',
    ),
  );
}

export function NotFound() {
  return (
    <html lang="en">
      <body>
        <h1>Nothing here</h1>
      </body>
    </html>
  );
}

export default function Root({ url }) {
  const [, when, name] = url.pathname.split('/');
  return (
    <html lang="en">
      <body>
        <h1>{`At ${url.pathname}`}</h1>
        {Object.keys(faults).map((each) => (
          <a key={each} href={`/early/${each}`}>
            {each}
          </a>
        ))}
        {when === 'early' && <Fault name={name} />}
        {when === 'late' && (
          <Suspense fallback="Waiting">
            <Fault name={name} />
          </Suspense>
        )}
        {when === '' && (
          <>
            <form action={goHome}>
              <button>Go home</button>
            </form>
            <form action={lookInVain}>
              <button>Look in vain</button>
            </form>
            <HandlerButton />
          </>
        )}
      </body>
    </html>
  );
}
