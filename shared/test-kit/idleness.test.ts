import { afterAll, expect, test } from 'vitest';
import { listSteps } from '../workspace/steps';
import { closeSharedBrowser } from './browser';
import { createResources } from './resources';
import { runTest } from './session';

// Longer than it takes to see that an app is idle, even on a machine that is flat out.
const LATE_MS = 3500;

const files = {
  'late.client.tsx': `'use client';
    import { useEffect, useState } from 'react';
    const ways = {
      timer: (show) => setTimeout(show, ${LATE_MS}),
      frames(show, end = performance.now() + ${LATE_MS}) {
        requestAnimationFrame(() => (performance.now() > end ? show() : ways.frames(show, end)));
      },
      animation: (show) => document.body.animate({ opacity: 0.9 }, ${LATE_MS}).finished.then(show),
      never() {},
    };
    export function Late({ way }) {
      const [isShown, setIsShown] = useState(false);
      useEffect(() => void ways[way](() => setIsShown(true)), [way]);
      return <p>{isShown ? 'Arrived' : 'Waiting'}</p>;
    }`,
  'root.server.tsx': `
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Suspense } from 'react';
    import { getBook } from '@shared/shop/db/books.server';
    import { Late } from './late.client';
    const ways = {
      timer: () => new Promise((resolve) => setTimeout(resolve, ${LATE_MS}).unref()),
      sleep: () => sleep(${LATE_MS}),
      query: () => getBook(1),
    };
    const Slow = async ({ way }) => (await ways[way](), <p>Arrived</p>);
    export default function Root({ url }) {
      const [, side, way] = url.pathname.split('/');
      const part = side === 'server' ? <Slow way={way} /> : side === 'browser' && <Late way={way} />;
      return <html><body><h1>Page</h1><Suspense fallback="Waiting">{part}</Suspense></body></html>;
    }`,
};

const resources = createResources(listSteps().find(({ number }) => number === '05').solutionDir);
afterAll(() => Promise.all([resources.dispose(), closeSharedBrowser()]));

/** Why the wait for "Arrived" ended. */
async function outcomeOf(wait) {
  let outcome;
  const failure = await runTest(async ({ start }) => {
    const shop = await start({ files });
    shop.hold('book');
    outcome = await wait(shop).then(
      () => 'it arrived',
      ({ because }) => because,
    );
  }, resources);
  return failure ?? outcome;
}
const inBrowser = (path) => async (shop) => (await shop.open(path)).sees('Arrived');
const overHttp = (path) => (shop) => shop.request(path).contains('Arrived', '');

test.concurrent.for([
  ['a timer on the server', overHttp('/server/timer')],
  ['a promised timer on the server', overHttp('/server/sleep')],
  ['a timer in the browser', inBrowser('/browser/timer')],
  ['a chain of frames', inBrowser('/browser/frames')],
  ['an animation', inBrowser('/browser/animation')],
])('a test waits for %s', async ([, wait], { expect }) => {
  expect(await outcomeOf(wait)).toBe('it arrived');
});

test.for([
  ['a page that has nothing more to do', inBrowser('/browser/never')],
  ['a page whose query is held', inBrowser('/server/query')],
  ['a response whose query is held', (shop) => shop.request('/server/query').whole()],
])('a test does not wait for %s', async ([, wait]) => {
  expect(await outcomeOf(wait)).toBe('the app was idle');
});
