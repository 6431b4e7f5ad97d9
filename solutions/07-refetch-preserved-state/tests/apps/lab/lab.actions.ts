'use server';

import { getStock } from '@shared/shop/db/books.server';
import { compare, makeValues } from '../../../../04-flight-stream/tests/apps/values/values';

/** React keeps symbols and elements in the browser, and sends stand-ins for them. */
export async function echoValues(values, element) {
  return {
    verdict: await compare({ ...values, symbol: Symbol.for('shop') }),
    values: makeValues(),
    element,
  };
}

export async function upload(_previous, form) {
  const file = form.get('file');
  const bytes = new Uint8Array(await file.arrayBuffer()).join();
  return JSON.stringify([form.get('note'), file.name, file.type, bytes]);
}

/** Runs a query, which a test can count or hold. */
export async function touch() {
  return getStock(1);
}

export async function explode() {
  throw new Error('hunter2');
}
