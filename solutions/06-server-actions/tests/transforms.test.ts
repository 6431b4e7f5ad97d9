import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkServerFunctions } from '../stack/build/check-server-functions';
import { toServerReferences } from '../stack/build/server-references';

const asModule = (code) => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;

test('each export becomes a reference to "id#name", whatever they hold', async () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const client = asModule('export const createServerReference = (id) => id;');
  await fc.assert(
    fc.asyncProperty(
      text,
      fc.uniqueArray(fc.oneof(text, fc.constant('default'))),
      async (id, names) => {
        const code = toServerReferences(id, names, asModule('export const callServer = 0;'));
        const exports = await import(
          /* @vite-ignore */ asModule(code.replace('react-server-dom-webpack/client', client))
        );
        expect(names.map((name) => exports[name])).toEqual(names.map((name) => `${id}#${name}`));
      },
    ),
    { seed: 6, numRuns: 50 },
  );
});

test('a function that is plainly not async is refused, and a wrapped one is let through', () => {
  for (const code of [
    'export function save() {}',
    'export const a = async () => {}, save = () => {};',
  ]) {
    expect(() => checkServerFunctions(code, 'a.actions.ts')).toThrow(
      'save must be an async function',
    );
  }
  expect(() =>
    checkServerFunctions('export const save = signedIn(async () => {});', 'a.actions.ts'),
  ).not.toThrow();
});
