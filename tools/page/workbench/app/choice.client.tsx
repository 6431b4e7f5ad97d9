'use client';

import { startTransition, useOptimistic, type ReactNode } from 'react';

interface Props {
  label: string;
  value: string;
  options: Record<string, string>;
  choose: (value: string) => Promise<void>;
}

export function Choice({ label, value, options, choose }: Props): ReactNode {
  const [shown, show] = useOptimistic(value);
  function handleChange(next: string): void {
    startTransition(() => {
      show(next);
      return choose(next);
    });
  }
  return (
    <select
      aria-label={label}
      title={label}
      value={shown}
      onChange={(event) => handleChange(event.target.value)}
    >
      {Object.entries(options).map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}
