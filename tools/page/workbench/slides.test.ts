import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { cutSection } from './slides';

const DIAGRAM = '```mermaid\nflowchart LR\n  A --> B\n```';
const block = fc.oneof(
  fc.integer({ min: 1, max: 90 }).map((words) => 'word '.repeat(words).trim()),
  fc.constantFrom(DIAGRAM, '```sh\nnpm start\n```', '- one\n- two', '| a |\n| - |\n| b |'),
);
const cut = (markdown) => cutSection({ heading: 'Idea', tokens: marked.lexer(markdown) }, 'Notes');

test('the slides hold the whole section in order, and a diagram has one to itself', () => {
  const squeeze = (text) => text.replace(/\s+/g, '');
  fc.assert(
    fc.property(fc.array(block), (blocks) => {
      const bodies = cut(blocks.join('\n\n')).map(({ body }) => body.trim());
      expect(squeeze(bodies.join(''))).toBe(squeeze(blocks.join('')));
      expect(bodies.filter((body) => body.includes('mermaid') && body !== DIAGRAM)).toEqual([]);
      expect(bodies.filter((body) => body === '' || body.length > 850)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a question's answer is held back, and the text after it is not part of it", () => {
  expect(
    cut('<details><summary>Predict: why?</summary>\n\nBecause.\n\n</details>\n\nMore.'),
  ).toMatchObject([
    { heading: 'Predict: why?', body: '', answer: 'Because.\n\n' },
    { heading: 'Idea', body: 'More.\n\n' },
  ]);
});
