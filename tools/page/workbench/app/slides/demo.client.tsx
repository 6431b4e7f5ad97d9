'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';

interface Props {
  /** Undefined while a server is starting. */
  exercise?: string;
  solution?: string;
  stepHref: string;
}

/** The D key shows the running step over the slides, and takes it away again. */
export function Demo({ exercise, solution, stepHref }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  // The frames then stay, so that a demonstration carries on where it was.
  const [hasOpened, setHasOpened] = useState(false);

  function toggle(): void {
    setHasOpened(true);
    if (dialog.current?.open) dialog.current.close();
    else dialog.current?.showModal();
  }
  useEffect(() => {
    function handleKey({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): void {
      const isTyping = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
      if (key.toLowerCase() === 'd' && !(ctrlKey || metaKey || altKey || isTyping)) toggle();
    }
    addEventListener('keydown', handleKey);
    return () => removeEventListener('keydown', handleKey);
  }, []);

  return (
    <>
      <p className="buttons keys">
        <button onClick={toggle}>Live demo (D)</button>
        <span className="faint">Speaker notes (S) · Full screen (F) · Overview (O)</span>
        <a href={stepHref}>Back to the lesson</a>
      </p>
      <dialog ref={dialog} className="demo" aria-label="Live demo">
        <p className="buttons keys">
          <button onClick={toggle}>Back to the slides (D)</button>
          <a href={`${stepHref}?view=waterfall`} target="_blank">
            Open the X-ray
          </a>
        </p>
        <div className="frames">
          {Object.entries({ 'The exercise': exercise, 'The solution': solution }).map(
            ([title, url]) => (
              <figure key={title}>
                <figcaption>{url ? title : `${title} is starting…`}</figcaption>
                {hasOpened && url && <iframe title={title} src={url} />}
              </figure>
            ),
          )}
        </div>
      </dialog>
    </>
  );
}
