'use client';

import { useState } from 'react';

export default function Greeting() {
  return <p>The default export</p>;
}

export function Counter({ start }) {
  const [count, setCount] = useState(start);
  return <button onClick={() => setCount(count + 1)}>{`Count ${count}`}</button>;
}

function OddName() {
  return <p>An export with an odd name</p>;
}

export { OddName as 'odd-name' };
