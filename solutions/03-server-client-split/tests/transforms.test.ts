import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toClientReferences } from '../stack/build/client-references';
import { exportNames } from '../stack/build/export-names';
import { hasDirective } from '../stack/build/parse-module';

const options = { seed: 3, numRuns: 200 };
const loader = { resourcePath: 'a.tsx', getResolve: () => undefined };
const anyText = fc.string({ unit: 'binary' });

test('a directive counts at the top, is refused lower down, and is ignored elsewhere', () => {
  const prologue = fc.array(
    fc.constantFrom('\n', '\r\n', ' ', '// use client\n', "/* 'use client' */", "'use strict';"),
  );
  const directive = fc.constantFrom("'use client';", '"use client"\n');
  const statement = fc.constantFrom(
    "import 'a';",
    "console.log('use client');",
    "{ 'use client'; }",
    'void `use client`;',
  );

  fc.assert(
    fc.property(prologue, directive, statement, (parts, line, code) => {
      const start = parts.join('');
      expect(hasDirective(start + line + code, 'use client', 'a.tsx')).toBe(true);
      expect(hasDirective(start + code, 'use client', 'a.tsx')).toBe(false);
      expect(() => hasDirective(start + code + line, 'use client', 'a.tsx')).toThrow(
        'first statement',
      );
    }),
    options,
  );
});

test('the references module exports exactly the given names, whatever they and the id hold', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyText,
      fc.uniqueArray(fc.oneof(anyText, fc.constantFrom('default', 'class', 'reference0'))),
      async (id, names) => {
        expect(await exportNames(loader, toClientReferences(id, names))).toEqual(names);
      },
    ),
    options,
  );
});

test('every variable of an exported pattern is found', async () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      fc.constant('?'),
      fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `[${a}, , ${b} = other, ...?]`),
      tie('pattern').map((inner) => `{ key: ${inner}, ?, ...? }`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(pattern, async (shape) => {
      const names = [];
      const code = shape.replaceAll('?', () => names[names.push(`v${names.length}`) - 1]);
      expect(await exportNames(loader, `export const ${code} = value;`)).toEqual(names);
    }),
    options,
  );
});
