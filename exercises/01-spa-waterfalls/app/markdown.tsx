import { marked } from 'marked';
import type { ReactNode } from 'react';
import sanitizeHtml from 'sanitize-html';

/** Markdown may hold any HTML, scripts included, so what comes out is sanitised. */
export function Markdown({ source }: { source: string }): ReactNode {
  const html = sanitizeHtml(marked.parse(source, { async: false }));
  return <div className="markdown" dangerouslySetInnerHTML={{ __html: html }} />;
}
