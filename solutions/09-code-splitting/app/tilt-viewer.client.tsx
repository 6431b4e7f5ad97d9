'use client';

import { useState, type ReactNode } from 'react';

export function TiltViewer({ children }: { children: ReactNode }): ReactNode {
  const [angle, setAngle] = useState(0);
  return (
    <div className="viewer">
      <div style={{ transform: `perspective(40rem) rotateY(${angle}deg)` }}>{children}</div>
      <input
        type="range"
        aria-label="Tilt the book"
        min={-40}
        max={40}
        value={angle}
        onChange={(event) => setAngle(event.target.valueAsNumber)}
      />
    </div>
  );
}
