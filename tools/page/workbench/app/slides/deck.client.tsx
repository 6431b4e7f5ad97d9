'use client';

import { useEffect, useRef, type ReactNode } from 'react';

/** reveal.js takes over these elements, so new slides get new ones. */
export function Deck({ html }: { html: string }): ReactNode {
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const started = startDeck(element.current!);
    return () => void started.then((stop) => stop());
  }, [html]);

  return (
    <div key={html} ref={element} className="reveal">
      <div className="slides" dangerouslySetInnerHTML={{ __html: html }} />
    </div>
  );
}

async function startDeck(element: HTMLElement): Promise<() => void> {
  const [{ default: Reveal }, { default: Notes }] = await Promise.all([
    import('reveal.js'),
    import('reveal.js/plugin/notes'),
  ]);
  const deck = new Reveal(element, {
    plugins: [Notes],
    embedded: true,
    width: 1200,
    height: 675,
    hash: true,
    transition: 'none',
    keyboardCondition: () => !document.querySelector('dialog[open]'),
  });
  await deck.initialize();
  return () => deck.destroy();
}
