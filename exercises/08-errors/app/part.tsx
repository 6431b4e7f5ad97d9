import { Suspense, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { PartBoundary } from './part-boundary.client';

/** A part of a page that may be slow, and may fail, on its own. */
export function Part({ name, children }: { name: string; children: ReactNode }): ReactNode {
  // Error boundaries do not run during SSR. It is the Suspense boundary that saves the shell there.
  return (
    <PartBoundary name={name}>
      <Suspense fallback={<Skeleton of={name} />}>{children}</Suspense>
    </PartBoundary>
  );
}
