import fc from 'fast-check';
import { expect, test } from 'vitest';
import { opening } from '../workbench/slides';

test('a point is the start of its passage, and never ends inside code or emphasis', () => {
  const piece = fc.constantFrom('a long word', 'ends.', 'why?', '`a. b`', '**01.1 Bold. Too.**');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const point = opening(pieces.join('\n'));
      const starts = pieces.map((_, index) => pieces.slice(0, index + 1).join(' '));
      expect(['', ...starts]).toContain(point);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(opening(`${'word '.repeat(20)}ends. The rest is for the notes.`)).toMatch(/ends\.$/);
});
