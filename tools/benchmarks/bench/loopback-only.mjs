// Loaded into every contender. Next.js would otherwise ask npm whether it is up to date.
const { fetch } = globalThis;

/** @type {typeof fetch} */
const guarded = async (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (['127.0.0.1', 'localhost', ''].includes(hostname)) return fetch(input, init);
  throw new TypeError(`The benchmark talks to loopback only, and not to ${hostname}.`);
};
globalThis.fetch = guarded;
