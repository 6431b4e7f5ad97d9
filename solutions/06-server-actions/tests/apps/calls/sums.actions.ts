'use server';

let total = 0;

export async function add(amounts, when) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  for (const amount of amounts) total += amount;
  return `${total} in ${when.getUTCFullYear()}`;
}

export async function getTotal() {
  return total;
}

export default async function fail() {
  throw new Error('The till is jammed');
}

export async function echo(element) {
  return element;
}
