'use client';

import { startTransition, useOptimistic, useState, type ReactNode } from 'react';

interface Props {
  likes: number;
  like: () => Promise<void>;
}

export function LikeButton({ likes, like }: Props): ReactNode {
  const [hasFailed, setHasFailed] = useState(false);

  // #region task 4
  // The guess lasts as long as the transition. Then `likes` shows again: fresh, or as it was.
  const [count, addOne] = useOptimistic<number, void>(likes, (current) => current + 1);

  function handleClick(): void {
    setHasFailed(false);
    startTransition(async () => {
      addOne();
      await like().catch(() => setHasFailed(true));
    });
  }
  // #endregion

  return (
    <>
      <button onClick={handleClick}>{`♥ Like · ${count}`}</button>
      {hasFailed && <span role="alert">Your like was not saved.</span>}
    </>
  );
}
