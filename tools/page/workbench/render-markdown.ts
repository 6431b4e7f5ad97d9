import { readFileSync } from 'node:fs';
import path from 'node:path';
import { renderMermaidSVG } from 'beautiful-mermaid';
import highlighter from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { Marked } from 'marked';
import { unlessMissing } from '@shared/harness/source-files';
import { ROOT } from '@shared/workspace/steps';
import { questionIn } from '../../steps/lessons';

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
      if (token.type === 'image') token.href = inlined(targetOf(token.href as string, file));
    },
    renderer: {
      // The page serves no source files, so a link to one is only its text.
      link({ href, tokens }) {
        const [route, text] = [routeFor(href, file), this.parser.parseInline(tokens)];
        return route ? `<a href="${escape(route)}">${text}</a>` : text;
      },
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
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

/** As GitHub makes it, so that one link works in both places. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

function targetOf(href: string, file: string): string {
  return path.posix.join(path.posix.dirname(file), href);
}

function routeFor(href: string, file: string): string | undefined {
  if (/^(https?:|#)/.test(href)) return href;
  const [, step, doc] =
    /^(?:exercises\/(\d\d)-|docs\/([\w-]+)\.md)/.exec(targetOf(href, file)) ?? [];
  const fragment = /#.*/.exec(href)?.[0] ?? '';
  return step ? `/steps/${step}` : doc && `/docs/${doc}${fragment}`;
}

function inlined(image: string): string {
  const type = /^docs\/[\w-]+\.(png|svg)$/.exec(image)?.[1]?.replace('svg', 'svg+xml');
  const bytes = type && unlessMissing(() => readFileSync(path.join(ROOT, image), 'base64'));
  return bytes ? `data:image/${type};base64,${bytes}` : '';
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
