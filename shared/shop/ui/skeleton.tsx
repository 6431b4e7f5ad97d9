import type { ReactNode } from 'react';

export function Skeleton({ of }: { of: string }): ReactNode {
  return <p className="skeleton" role="status">{`Loading ${of}…`}</p>;
}
