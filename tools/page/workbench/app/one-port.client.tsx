'use client';

import { useEffect, useState, type ReactNode } from 'react';

interface Props {
  /** The page's other origin, under which the previews come through the page's own port. */
  origin: string;
  isRenumbered: boolean;
  /** The origin of a running preview, on its own port. */
  preview?: string;
  ports: number[];
}

/** Moves the page to its other origin when a tunnel may carry no port but the page's. */
export function OnePort({ origin, isRenumbered, preview, ports }: Props): ReactNode {
  const [isStuck, setIsStuck] = useState(false);

  useEffect(() => {
    let isCurrent = true;
    async function findWay(): Promise<void> {
      const isPreviewLost = preview !== undefined && (await isOutOfReach(preview));
      const shouldMove = (isRenumbered || isPreviewLost) && (await answers(origin));
      if (!isCurrent) return;
      if (shouldMove) location.replace(origin + location.href.slice(location.origin.length));
      else setIsStuck(isPreviewLost);
    }
    void findWay();
    return () => void (isCurrent = false);
  }, [origin, isRenumbered, preview]);

  // Safari may not find names under .localhost.
  return (
    isStuck && (
      <p className="tunnel" role="alert">
        {`This browser cannot reach your app. Open this page in Chrome, Edge or Firefox. Or forward these ports too, under the same numbers, and reload: ${ports.join(', ')}.`}
      </p>
    )
  );
}

async function isOutOfReach(preview: string): Promise<boolean> {
  // The Back button can bring up a page whose preview has stopped since.
  const isRunning: unknown = await fetch(`/running/${new URL(preview).port}`)
    .then((response) => response.json())
    .catch(() => false);
  return isRunning === true && !(await answers(preview));
}

function answers(origin: string): Promise<boolean> {
  return fetch(`${origin}/__dev/ping`, { mode: 'no-cors', cache: 'no-store' }).then(
    () => true,
    () => false,
  );
}
