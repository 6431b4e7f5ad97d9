'use client';

import { startTransition, useOptimistic, useState, type ReactNode } from 'react';

interface Props {
  likes: number;
  like: () => Promise<void>;
}

export function LikeButton({ likes, like }: Props): ReactNode {
  const [hasFailed, setHasFailed] = useState(false);

  // #region task 4
  // TODO 06.4: Count the like at once. If saving it fails, take it back, and set `hasFailed`
  // until the next like.
  const count = likes;

  function handleClick(): void {
    void like();
  }
  // #endregion

  return (
    <>
      <button onClick={handleClick}>{`♥ Like · ${count}`}</button>
      {hasFailed && <span role="alert">Your like was not saved.</span>}
    </>
  );
}
