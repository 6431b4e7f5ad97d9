'use client';

import type { ReactNode } from 'react';
import { CatchBoundary } from '@solutions/07-refetch-preserved-state/stack/catch-boundary';
import { useRouter } from '@solutions/07-refetch-preserved-state/stack/use-router';
import { digestOf, readSignal } from '../stack/signals';

/** Keeps an error in one part of the page from taking down the rest. */
export function PartBoundary({ name, children }: { name: string; children: ReactNode }): ReactNode {
  // #region task 2
  const { refresh, isPending } = useRouter();

  // Rendering the same payload again would throw the same error. Only the server can try again.
  const fallback = (error: unknown): ReactNode => (
    <div className="card" role="alert">
      <p>{`Could not load ${name}.`}</p>
      <Reference error={error} />
      <button onClick={refresh} disabled={isPending}>
        Try again
      </button>
    </div>
  );
  return <CatchBoundary fallback={fallback}>{children}</CatchBoundary>;
  // #endregion
}

/** What a visitor can quote to us. A signal is not ours to catch, so it is thrown on upwards. */
function Reference({ error }: { error: unknown }): ReactNode {
  const digest = digestOf(error);
  if (digest && readSignal(error)) throw error;
  return digest && <p className="muted">{`Reference: ${digest}`}</p>;
}
