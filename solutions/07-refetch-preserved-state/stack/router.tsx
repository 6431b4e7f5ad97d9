import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useTransition,
  type ComponentType,
  type ReactNode,
} from 'react';
import { onLinkClick } from '@solutions/01-spa-waterfalls/stack/link-clicks';
import { onFreshPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';
import { pathOf, type Payload } from '@solutions/03-server-client-split/stack/protocol';
import { CatchBoundary } from './catch-boundary';
import { commitVisit, loadInFull, onBackOrForward, visitTo, type Visit } from './history';
import { createLatestOnly } from './latest-only';
import { RouterContext, type RouterApi } from './use-router';

export type Load = (
  href: string,
  options: { signal: AbortSignal; reason: Visit['move'] | 'refresh' },
) => Promise<Payload>;

interface Props {
  initial: Payload;
  load: Load;
  /** Replaces the page if rendering it throws. */
  Fallback: ComponentType<{ error: unknown }>;
}

const latestOnly = createLatestOnly();

export function Router({ initial, load, Fallback }: Props): ReactNode {
  const [screen, setScreen] = useState({
    payload: initial,
    visit: visitTo(location.href, 'traverse'),
  });
  const [isPending, startTransition] = useTransition();
  // Where the visitor last asked to go. The screen catches up with it.
  const wanted = useRef(screen.visit);

  const go = useCallback(
    (visit: Visit): void => {
      if (visit.url.origin !== location.origin) return loadInFull(visit);
      const reason = visit === wanted.current ? 'refresh' : visit.move;
      wanted.current = visit;
      /** Resolves to undefined if a newer visit has overtaken this one. */
      const fetchTree = (): Promise<Payload | undefined> =>
        latestOnly((signal) => load(visit.url.href, { signal, reason }));

      // #region task 1
      startTransition(async () => {
        const payload = await fetchTree().catch(() => loadInFull(visit));
        // After an await React no longer knows that this is a transition, so say it again.
        if (payload) startTransition(() => setScreen({ payload, visit }));
      });
      // #endregion
    },
    [load],
  );

  // The address changes when the content does, so that the two always agree.
  useLayoutEffect(() => {
    if (screen.visit === wanted.current) commitVisit(screen.visit);
  }, [screen.visit]);

  useEffect(() => onLinkClick((href) => go(visitTo(href, 'push'))), [go]);
  useEffect(() => onBackOrForward(go), [go]);
  useEffect(
    () =>
      onFreshPayload((payload, requestedPath) => {
        // The visitor has moved on since the action began. Their page stays, with fresh data.
        if (requestedPath !== pathOf(wanted.current.url)) return go(wanted.current);
        if (payload.path !== requestedPath) wanted.current = visitTo(payload.path, 'push');
        startTransition(() => setScreen({ payload, visit: wanted.current }));
      }),
    [go],
  );

  const api = useMemo<RouterApi>(
    () => ({
      navigate: (href, options) => go(visitTo(href, options?.replace ? 'replace' : 'push')),
      refresh: () => go(wanted.current),
      isPending,
    }),
    [go, isPending],
  );

  return (
    <RouterContext value={api}>
      <CatchBoundary fallback={(error) => <Fallback error={error} />}>
        {screen.payload.root}
      </CatchBoundary>
    </RouterContext>
  );
}
