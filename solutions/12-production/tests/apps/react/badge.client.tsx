'use client';

import { useState } from 'react';

/** Only a server function imports this, and only a Client Component imports that. */
export function Badge({ next }) {
  const [text, setText] = useState('Badge');
  return <button onClick={async () => setText(await next())}>{text}</button>;
}
