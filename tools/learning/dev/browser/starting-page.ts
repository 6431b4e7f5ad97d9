// A file can be saved while a page is still loading. These tell the dev client what it has missed.
import type { Versions } from '../live-app';

interface RootFiber {
  stateNode: { current: { child: unknown } };
}

/** Of the build that rendered this page. A script can read no other header of its own document. */
export function versionsOfPage(): Versions | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const entry = navigation?.serverTiming?.find(({ name }) => name === 'dev-versions');
  return entry && (JSON.parse(decodeURIComponent(entry.description)) as Versions);
}

/** Until then, nothing listens for a fresh tree. No public API says so, so this looks at the root. */
export function hasReactCommitted(): boolean {
  return [document, document.getElementById('root') ?? {}]
    .flatMap((container) => Object.entries(container))
    .filter(([key]) => key.startsWith('__reactContainer$'))
    .some(([, root]) => Boolean((root as RootFiber | null)?.stateNode.current.child));
}
