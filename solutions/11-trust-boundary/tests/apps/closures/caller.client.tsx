'use client';

import { useActionState, useState } from 'react';

export function Caller({ actions }) {
  const [text, setText] = useState('');
  const call = (action) => action('!').then(setText, () => setText('Refused'));
  return (
    <>
      {Object.entries(actions).map(([name, action]) => (
        <button key={name} onClick={() => call(action)}>
          {name}
        </button>
      ))}
      <p>{text}</p>
    </>
  );
}

export function Counter({ action }) {
  const [count, submit] = useActionState(action, 0);
  return (
    <form action={submit}>
      <button>{`Count ${count}`}</button>
    </form>
  );
}
