import { marked } from 'marked';
import type { ReactNode } from 'react';

/** Only for the workshop's own lessons and notes. What a learner sends is always plain text. */
export function OwnMarkdown({ source }: { source: string }): ReactNode {
  return (
    <span dangerouslySetInnerHTML={{ __html: marked.parseInline(source, { async: false }) }} />
  );
}

export function minutes(ms: number): string {
  return ms < 60_000 ? 'under 1 min' : `${Math.round(ms / 60_000)} min`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
