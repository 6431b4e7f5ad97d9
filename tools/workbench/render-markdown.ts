import path from 'node:path';
import { renderMermaidSVG } from 'beautiful-mermaid';
import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { Marked } from 'marked';
import { questionIn } from '../steps/lessons';

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('xml', xml);
highlighter.registerLanguage('bash', bash);

const LANGUAGES: Record<string, string> = {
  ts: 'typescript',
  tsx: 'typescript',
  js: 'typescript',
  sh: 'bash',
};

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** HTML for one of the workshop's own Markdown files. `file` is its path from the root. */
export function renderMarkdown(source: string, file: string): string {
  const marked: Marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = routeFor(token.href as string, file);
    },
    renderer: {
      code({ text, lang = '' }) {
        if (lang === 'mermaid') return diagram(text);
        const language = LANGUAGES[lang.split(' ')[0]!];
        return `<pre tabindex="0"><code>${language ? highlighter.highlight(text, { language }).value : escape(text)}</code></pre>`;
      },
      // The only HTML that a lesson needs is its questions. Anything else is shown as text.
      html({ text }) {
        const question = questionIn(text);
        if (question === undefined)
          return text.trim() === '</details>' ? '</details></div>' : escape(text);
        const label = marked.parseInline(question, { async: false });
        return `<div class="predict"><label>${label}<input placeholder="Commit to an answer first" autocomplete="off"></label><details><summary>Then see</summary>`;
      },
    },
  });
  return marked.parse(source, { async: false });
}

function routeFor(href: string, file: string): string {
  if (/^https?:/.test(href)) return href;
  const target = path.posix.join(path.posix.dirname(file), href);
  const [, step, doc] = /^(?:exercises\/(\d\d)-|docs\/([\w-]+)\.md)/.exec(target) ?? [];
  return step ? `/steps/${step}` : doc ? `/docs/${doc}` : '/';
}

function diagram(source: string): string {
  const colors = {
    bg: 'var(--panel)',
    fg: 'var(--ink)',
    line: 'var(--faint)',
    muted: 'var(--faint)',
    accent: 'var(--link)',
  };
  // The library asks a font host for its typeface, and the workshop uses no network.
  const svg = renderMermaidSVG(source, { ...colors, transparent: true, padding: 12 }).replace(
    /@import .*/g,
    '',
  );
  return `<figure class="diagram" role="img" aria-label="Diagram: ${escape(source)}">${svg}</figure>`;
}
