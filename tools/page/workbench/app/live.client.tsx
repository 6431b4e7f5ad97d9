'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useRouter } from '@solutions/07-refetch-preserved-state/stack/use-router';
import { followNews } from '../../../learning/dev/browser/follow-news.mjs';

/** Refetches the page whenever the workshop has news, one refetch at a time. */
export function Live({ query }: { query: string }): ReactNode {
  const { refresh, isPending } = useRouter();
  const [hasNews, setHasNews] = useState(false);
  const [isConnected, setIsConnected] = useState(true);

  useEffect(() => {
    function handleNews(): void {
      setHasNews(true);
      setIsConnected(true);
    }
    return followNews(`/events?${query}`, handleNews, () => setIsConnected(false));
  }, [query]);

  const catchUp = useEffectEvent(() => {
    setHasNews(false);
    refresh();
  });
  useEffect(() => {
    if (hasNews && !isPending) catchUp();
  }, [hasNews, isPending]);

  return (
    !isConnected && (
      <p className="offline" role="alert">
        The workshop has stopped. Run <code>npm start</code> again, and this page carries on.
      </p>
    )
  );
}
