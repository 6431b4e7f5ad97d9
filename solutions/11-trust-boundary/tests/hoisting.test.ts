import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hoistInlineFunctions } from '../stack/build/hoist-inline-functions';

// A closure makes the trip as JSON, so nothing can reach a hoisted function by another way.
const RUNTIME = `
  function $bind(action, id, name, capture) { return capture ? (...args) => action(JSON.stringify(capture()), ...args) : action; }
  async function $open(id, sealed) { return JSON.parse(sealed); }`;

const run = async (code) =>
  (
    await import(
      /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
    )
  ).default();

test('a hoisted function gives what it gave in its place, however it is written and nested', async () => {
  const variable = fc.constantFrom('a', 'b', 'c');
  const level = fc.record({
    form: fc.constantFrom('declaration', 'arrow', 'expression', 'named'),
    isServer: fc.boolean(),
    parameter: variable,
    reads: fc.array(variable, { maxLength: 3 }),
  });
  const write = ([first, ...inner], depth = 0) => {
    if (!first) return 'return [];';
    const { form, isServer, parameter, reads } = first;
    const body = `{ ${isServer ? "'use server';" : ''} const own = [${reads}]; return [own, await (async () => { ${write(inner, depth + 1)} })()]; }`;
    if (form === 'declaration') return `return f(${depth}); async function f(${parameter}) ${body}`;
    const head = {
      arrow: `async (${parameter}) =>`,
      expression: `async function (${parameter})`,
      named: `async function g(${parameter})`,
    }[form];
    return `const f = ${head} ${body}; return f(${depth});`;
  };

  await fc.assert(
    fc.asyncProperty(
      fc.array(level, { minLength: 1, maxLength: 4 }),
      fc.string({ unit: 'binary' }),
      async (levels, text) => {
        const source = `const a = 'module'; export default () => (function (b, c) { ${write(levels)} })(${JSON.stringify(text)}, 7);`;
        const { code, names } = hoistInlineFunctions(source, 'file');
        expect(names).toHaveLength(levels.filter(({ isServer }) => isServer).length);
        expect(await run(code + RUNTIME)).toEqual(await run(source));
      },
    ),
    { seed: 11, numRuns: 150 },
  );
});

test.for([
  "export default async function () { 'use server'; return 1; }",
  "export default async function named() { 'use server'; return 1; }",
  "export async function named() { 'use server'; return 1; }\nexport default named;",
])('an exported one stays exported: %s', async (source) => {
  expect(await run(hoistInlineFunctions(source, 'file').code + RUNTIME)).toBe(1);
});

test.for([
  ["function save() { 'use server'; }", 'save must be an async function'],
  ["({ async save() { 'use server'; } });", 'A method cannot be a server function'],
])('%s is refused with a reason', ([source, reason]) => {
  expect(() => hoistInlineFunctions(source, 'file')).toThrow(reason);
});
