'use client';

import type { ReactNode } from 'react';
import { CatchBoundary } from '@solutions/07-refetch-preserved-state/stack/catch-boundary';
import { useRouter } from '@solutions/07-refetch-preserved-state/stack/use-router';
import { digestOf, readSignal } from '../stack/signals';

/** Keeps an error in one part of the page from taking down the rest. */
export function PartBoundary({ name, children }: { name: string; children: ReactNode }): ReactNode {
  // #region task 2
  // TODO 08.2: If `children` throw, show an element with role="alert" that says "Could not load
  // <name>.", with the error's <Reference> and a "Try again" button that keeps the page's state.
  return children;
  // #endregion
}

/** What a visitor can quote to us. A signal is not ours to catch, so it is thrown on upwards. */
function Reference({ error }: { error: unknown }): ReactNode {
  const digest = digestOf(error);
  if (digest && readSignal(error)) throw error;
  return digest && <p className="muted">{`Reference: ${digest}`}</p>;
}
