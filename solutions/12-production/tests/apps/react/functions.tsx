'use server';

import { Badge } from './badge.client';

export const double = async (number) => number * 2;
export const apply = async (serverFunction, ...args) => serverFunction(...args);
export const greet = async (_previous, form) => `Hello, ${form.get('name')}`;

export async function* countdown(from) {
  while (from > 0) yield from--;
}

export async function renderBadge() {
  const secret = 'From a returned closure';
  const next = async () => {
    'use server';
    return secret;
  };
  return <Badge key="badge" next={next} />;
}
