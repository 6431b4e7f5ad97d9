'use client';

import { useState, type ReactNode } from 'react';

/** For an editor that no link can reach. Its "Go to File" takes a path with a line number. */
export function CopyPlace({ place }: { place: string }): ReactNode {
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(place);
      setOutcome('Copied. In your editor, press Ctrl-P or ⌘P, and paste.');
    } catch {
      setOutcome('This browser lets no page copy. Select the path, and copy it yourself.');
    }
  }
  return (
    <>
      <code>{place}</code>{' '}
      <button onClick={copy} aria-label={`Copy ${place}`}>
        Copy
      </button>{' '}
      <span className="faint" role="status">
        {outcome}
      </span>
    </>
  );
}
