'use client';

import { useState, type ReactNode } from 'react';

export function FlipViewer({ back, children }: { back: string; children: ReactNode }): ReactNode {
  const [isTurned, setIsTurned] = useState(false);
  return (
    <div className="viewer">
      {isTurned ? <p className="card back-cover">{back}</p> : children}
      <button onClick={() => setIsTurned(!isTurned)}>Turn the book over</button>
    </div>
  );
}
