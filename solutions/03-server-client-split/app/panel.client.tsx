'use client';

// #region task 4
import { useState, type ReactNode } from 'react';

/** Shows or hides its children, and has no idea what they are. */
export function Panel({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(true);
  return (
    <>
      <button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {`${isOpen ? 'Hide' : 'Show'} ${label}`}
      </button>
      <div hidden={!isOpen}>{children}</div>
    </>
  );
}
// #endregion
