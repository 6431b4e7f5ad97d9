import { marked, type Token } from 'marked';
import { readText } from './step-files';

export interface Section {
  heading: string;
  tokens: Token[];
}

/** Splits a Markdown file at its second-level headings. */
export function readSections(file: string): Section[] {
  const sections: Section[] = [];
  for (const token of marked.lexer(readText(file))) {
    if (token.type === 'heading' && token.depth === 2)
      sections.push({ heading: token.text as string, tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  return sections;
}
