import { marked, type Token, type Tokens } from 'marked';
import { unlessMissing } from '@shared/harness/source-files';
import { display } from '@shared/workspace/steps';
import { UsageError } from '../basics/usage-error';
import { readText } from './step-files';

export interface Section {
  heading: string;
  tokens: Token[];
}

export function readSections(file: string): Section[] {
  const text = unlessMissing(() => readText(file));
  if (text === undefined)
    throw new UsageError(`${display(file)} is missing. Run: npx nx run workshop:doctor`);
  return splitSections(marked.lexer(text));
}

/** Splits Markdown at its second-level headings. */
export function splitSections(tokens: Token[]): Section[] {
  const sections: Section[] = [];
  for (const token of tokens) {
    if (token.type === 'heading' && token.depth === 2)
      sections.push({ heading: token.text as string, tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  return sections;
}

/** The items of the first list, each in Markdown. */
export function listItems(tokens: Token[]): string[] {
  const list = tokens.find((token): token is Tokens.List => token.type === 'list');
  return list?.items.map((item) => item.text.trim()) ?? [];
}
