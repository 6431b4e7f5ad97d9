import type { ReactNode } from 'react';
import './bars.css';

export interface Bar {
  label: string;
  value: number;
}

/** Draws the bars in the order that it is given them. A shared component: it runs on either side. */
export function Bars({ bars }: { bars: Bar[] }): ReactNode {
  const largest = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <ul className="bars">
      {bars.map(({ label, value }) => (
        <li key={label}>
          <span>{label}</span> <i style={{ width: `${(100 * value) / largest}%` }} /> <b>{value}</b>
        </li>
      ))}
    </ul>
  );
}
