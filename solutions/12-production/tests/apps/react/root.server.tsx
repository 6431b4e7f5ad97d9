import {
  Activity,
  cache,
  cacheSignal,
  lazy,
  memo,
  Suspense,
  use,
  useId,
  ViewTransition,
} from 'react';
import { preload } from 'react-dom';
import 'server-only';
import dot from './dot.svg';
import {
  Awaited,
  BrowserOnly,
  Calls,
  Greeting,
  Labelled,
  Streams,
  Theme,
  ThemeName,
} from './widgets.client';

let renders = 0;
let endedRenders = 0;
const renderNumber = cache(() => {
  cacheSignal().addEventListener('abort', () => endedRenders++);
  return ++renders;
});

async function Cached() {
  await new Promise((resolve) => setImmediate(resolve));
  return <p>{`Render ${renderNumber()}, after ${endedRenders}`}</p>;
}

const Used = memo(({ promise }) => <p id={useId()}>{use(promise)}</p>);
const Lazy = lazy(async () => ({ default: () => <p>Lazy on the server</p> }));

async function* letters() {
  yield* ['a', 'b'];
}

const pages = {
  '/cache': () => (
    <>
      <Cached />
      <Cached />
    </>
  ),
  '/calls': () => <Calls />,
  '/form': () => <Greeting />,
  '/permalink': () => <Greeting />,
  '/': () => (
    <Theme value="dusk">
      <ThemeName />
      <Used promise={Promise.resolve('Used on the server')} />
      <Suspense>
        <Awaited promise={Promise.resolve('Used in the client')} />
      </Suspense>
      <Lazy />
      <Labelled />
      <BrowserOnly />
      <Streams iterable={letters()} stream={ReadableStream.from(letters())} />
      <Activity mode="hidden">
        <p>Hidden away</p>
      </Activity>
      <ViewTransition>
        <img src={dot} alt="A dot" />
      </ViewTransition>
    </Theme>
  ),
};

export default function Root({ url }) {
  preload(dot, { as: 'image', fetchPriority: 'low' });
  return (
    <html lang="en">
      <body>{pages[url.pathname]?.()}</body>
    </html>
  );
}
