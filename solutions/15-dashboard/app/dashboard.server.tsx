import { Suspense, type ReactNode } from 'react';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { PartBoundary } from '@solutions/08-errors/app/part-boundary.client';
import type { Bar } from './given/bars';
import { getLikesByGenre, getReviewsByStars } from './given/figures.server';
import { SortableChart } from './sortable-chart.client';

/** It awaits nothing, so it is all in the shell, and both queries start at once. */
export function Dashboard(): ReactNode {
  return (
    <>
      <h1>The dashboard</h1>
      {/* #region task 2 */}
      <Panel title="Likes by genre" bars={getLikesByGenre()} />
      <Panel title="Reviews by stars" bars={getReviewsByStars()} />
      {/* #endregion */}
    </>
  );
}

function Panel({ title, bars }: { title: string; bars: Promise<Bar[]> }): ReactNode {
  const chart = (
    <Suspense fallback={<Skeleton of="the chart" />}>
      <SortableChart bars={bars} />
    </Suspense>
  );
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      {/* #region task 4 */}
      <PartBoundary name="the chart">{chart}</PartBoundary>
      {/* #endregion */}
    </section>
  );
}
