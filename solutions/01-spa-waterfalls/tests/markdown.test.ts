import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Markdown } from '../app/markdown';

test('Markdown keeps its formatting and loses its scripts', () => {
  const source =
    '**bold** <script>alert(1)</script> <img src=x onerror=alert(1)> [link](javascript:alert(1))';
  const html = renderToStaticMarkup(createElement(Markdown, { source }));
  expect(html).toContain('<strong>bold</strong>');
  expect(html).not.toContain('alert');
});
