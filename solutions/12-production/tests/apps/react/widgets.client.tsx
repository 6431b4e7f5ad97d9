'use client';

import { createContext, Suspense, use, useActionState, useEffect, useId, useState } from 'react';
import { browser } from 'react-dom';
import { apply, countdown, double, greet, renderBadge } from './functions';

export const Theme = createContext('none');
export const ThemeName = () => <p>{`Theme: ${use(Theme)}`}</p>;
export const Awaited = ({ promise }) => <p>{use(promise)}</p>;

export function Labelled() {
  const id = useId();
  const [matches, setMatches] = useState();
  useEffect(() => setMatches(document.getElementById(id) !== null), [id]);
  return <p id={id}>{`Same id: ${matches}`}</p>;
}

function OnlyHere() {
  use(browser());
  return <p>{`In a ${typeof window}`}</p>;
}
export const BrowserOnly = () => (
  <Suspense fallback="Not on the server">
    <OnlyHere />
  </Suspense>
);

export function Streams({ iterable, stream }) {
  const [text, setText] = useState('');
  useEffect(() => {
    Promise.all([Array.fromAsync(iterable), Array.fromAsync(stream)]).then((all) =>
      setText(all.join(' ')),
    );
  }, [iterable, stream]);
  return <p>{`Streamed: ${text}`}</p>;
}

export function Calls() {
  const [results, setResults] = useState([]);
  async function callAll() {
    const numbers = await Promise.all([
      apply(double, 4),
      double.bind(null, 5)(),
      countdown(3).then(Array.fromAsync),
    ]);
    setResults([<p key="numbers">{`Results: ${numbers.join(' ')}`}</p>, await renderBadge()]);
  }
  return (
    <>
      <button onClick={callAll}>Call</button>
      {results}
    </>
  );
}

export function Greeting() {
  const [text, submit] = useActionState(greet, 'Nobody yet', '/permalink');
  return (
    <form action={submit}>
      <input name="name" defaultValue="Wren" />
      <button>Greet</button>
      <p>{text}</p>
    </form>
  );
}
