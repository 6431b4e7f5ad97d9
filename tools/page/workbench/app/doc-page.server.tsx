import type { ReactNode } from 'react';
import { notFound } from '@solutions/08-errors/stack/signals';
import { workshop } from './workshop.server';

export function DocPage({ name }: { name: string }): ReactNode {
  const html = workshop.doc(name) ?? notFound();
  return (
    <main className="scroll" tabIndex={0}>
      <title>{`${name} · RSC Workshop`}</title>
      <article className="prose single" dangerouslySetInnerHTML={{ __html: html }} />
    </main>
  );
}
