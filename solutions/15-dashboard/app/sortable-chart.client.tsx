'use client';

import { use, useState, type ReactNode } from 'react';
import { Bars, type Bar } from './given/bars';

export function SortableChart({ bars: promise }: { bars: Promise<Bar[]> }): ReactNode {
  const bars = use(promise);
  const [isLargestFirst, setIsLargestFirst] = useState(false);

  // #region task 3
  const shown = isLargestFirst ? bars.toSorted((a, b) => b.value - a.value) : bars;
  // #endregion

  return (
    <>
      <Bars bars={shown} />
      <button aria-pressed={isLargestFirst} onClick={() => setIsLargestFirst(!isLargestFirst)}>
        Largest first
      </button>
    </>
  );
}
