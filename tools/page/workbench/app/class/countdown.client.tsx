'use client';

import { useSyncExternalStore, type ReactNode } from 'react';

function everyQuarterSecond(tick: () => void): () => void {
  const timer = setInterval(tick, 250);
  return () => clearInterval(timer);
}

export function Countdown({ endsAt }: { endsAt: number }): ReactNode {
  const seconds = useSyncExternalStore(
    everyQuarterSecond,
    () => Math.max(0, Math.ceil((endsAt - Date.now()) / 1000)),
    () => undefined,
  );
  if (seconds === undefined) return null;
  const left = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')} left`;
  return <span role="timer">{seconds > 0 ? left : 'Time is up'}</span>;
}
