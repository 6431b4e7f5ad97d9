'use client';

import { useActionState, useState } from 'react';
import { compare, makeValues } from '../../../../04-flight-stream/tests/apps/values/values';
import { echoValues, touch, upload } from './lab.actions';

export function Echo() {
  const [result, setResult] = useState();
  async function echo() {
    const { verdict, values, element } = await echoValues(makeValues(), <b>same element</b>);
    setResult(
      <p>
        Arguments: {verdict}, result: {await compare(values)}, {element}
      </p>,
    );
  }
  return result ?? <button onClick={echo}>Echo</button>;
}

export function Upload() {
  const [result, action] = useActionState(upload, '');
  return (
    <form action={action}>
      <textarea name="note" />
      <input type="file" name="file" />
      <button>Upload</button>
      {result && <output>{result}</output>}
    </form>
  );
}

export function Touch() {
  return <button onClick={() => touch().then(() => (window.touched = true))}>Touch</button>;
}
