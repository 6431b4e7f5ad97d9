'use client';

import { goHome } from './faults.actions';

export function HandlerButton() {
  return <button onClick={() => goHome()}>Leave from a handler</button>;
}
