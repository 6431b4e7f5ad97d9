import type { ReactNode } from 'react';
import { notFound } from '@solutions/08-errors/stack/signals';
import { Frame } from './frame.server';
import { HomePage } from './home-page.server';
import { StepPage } from './step-page.server';
import { workshop } from './workshop.server';
import './workbench.css';

export default function Root({ url }: { url: URL }): ReactNode {
  const [, section, name = ''] = url.pathname.split('/');
  return (
    <Frame current={section === 'steps' ? name : undefined}>{pageAt(url, section, name)}</Frame>
  );
}

function pageAt(url: URL, section: string | undefined, name: string): ReactNode {
  if (section === '') return <HomePage />;
  if (section === 'steps')
    return <StepPage key={name} step={workshop.step(name) ?? notFound()} url={url} />;
  const html = (section === 'docs' && workshop.doc(name)) || notFound();
  return (
    <main className="scroll" tabIndex={0}>
      <title>{`${name} · RSC Workshop`}</title>
      <article className="prose single" dangerouslySetInnerHTML={{ __html: html }} />
    </main>
  );
}
