'use client';

import { label } from './helper';

export function Widget() {
  return <p>{label}</p>;
}
