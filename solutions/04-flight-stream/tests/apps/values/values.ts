/** One of everything that React can serialize. */
export function makeValues() {
  const shared = { name: 'shared' };
  const form = new FormData();
  form.append('field', 'value');
  return {
    text: ['</script><!-- </ScRiPt>', '$1', 'é📚\u2028\r\n\0', '📚'.repeat(9000)],
    numbers: [NaN, -0, Infinity, 10n ** 30n],
    empty: [undefined, null],
    date: new Date('2020-12-21T10:00:00Z'),
    map: new Map([[1, new Set(['a', 'b'])]]),
    symbol: Symbol.for('shop'),
    bytes: new Uint8Array([0, 255, 192, 10, 60]),
    floats: new Float64Array([1.5, -2.25]),
    buffer: new Uint8Array([254, 1]).buffer,
    blob: new Blob([new Uint8Array([255, 0, 128])], { type: 'image/png' }),
    form,
    twice: [shared, shared],
    promise: Promise.resolve('later'),
  };
}

/** Text that is equal only for equal values of the same types. */
export async function fingerprint(value) {
  const list = async (items) => (await Promise.all([...items].map(fingerprint))).join();
  if (typeof value?.then === 'function') return `Promise(${await fingerprint(await value)})`;
  if (Object.is(value, -0)) return '-0';
  if (value === null || typeof value !== 'object') return `${typeof value}:${String(value)}`;
  if (value instanceof Date) return `Date(${value.toISOString()})`;
  if (value instanceof Blob)
    return `Blob(${value.type} ${await fingerprint(await value.arrayBuffer())})`;
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${new Uint8Array(value).join()})`;
  const items = Symbol.iterator in value ? value : Object.entries(value);
  return `${Object.prototype.toString.call(value)}(${await list(items)})`;
}

export async function compare(values) {
  const isEqual = (await fingerprint(values)) === (await fingerprint(makeValues()));
  return isEqual && values.twice[0] === values.twice[1] ? 'equal' : 'different';
}
