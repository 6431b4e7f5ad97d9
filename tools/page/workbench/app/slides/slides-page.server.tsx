import type { ReactNode } from 'react';
import type { Step } from '@shared/workspace/steps';
import { Live } from '../live.client';
import { addressOf } from '../page-address.server';
import { workshop } from '../workshop.server';
import { Deck } from './deck.client';
import { Demo } from './demo.client';
import 'reveal.js/reveal.css';
import './slides.css';

export function SlidesPage({ step, url }: { step: Step; url: URL }): ReactNode {
  const previews = workshop.sessions.get(step.number)?.previews;
  // The speaker's window shows two more copies of this page, which need no demo.
  const isCopy = url.searchParams.has('receiver');
  return (
    <main className={isCopy ? 'talk copy' : 'talk'}>
      <title>{`Slides for ${step.name} · RSC Workshop`}</title>
      <Deck html={workshop.slides(step)} />
      {!isCopy && (
        <>
          <Live query={`step=${step.number}&sides=exercise,solution`} />
          <Demo
            exercise={addressOf(previews?.exercise)}
            solution={addressOf(previews?.solution)}
            stepHref={`/steps/${step.number}`}
          />
        </>
      )}
    </main>
  );
}
