import { display, type Step } from '@shared/workspace/steps';
import { renderMarkdown } from './render-markdown';
import { slidesOf } from './slides';

/** The sections that reveal.js expects. */
export function renderSlides(step: Step): string {
  const html = (source: string): string =>
    renderMarkdown(source, `${display(step.exerciseDir)}/README.md`);
  return slidesOf(step)
    .map(({ heading, body, answer, notes }, index) =>
      [
        '<section>',
        html(`${index === 0 ? '#' : '##'} ${heading.replace(/\s+/g, ' ')}\n\n${body}`),
        answer ? `<div class="fragment">${html(answer)}</div>` : '',
        `<aside class="notes">${html(notes)}</aside>`,
        '</section>',
      ].join(''),
    )
    .join('');
}
