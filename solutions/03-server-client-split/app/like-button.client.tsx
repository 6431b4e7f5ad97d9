'use client';

import { useState, type ReactNode } from 'react';
import { postLike } from '@solutions/01-spa-waterfalls/app/api-client';

export function LikeButton({ bookId, likes }: { bookId: number; likes: number }): ReactNode {
  // #region task 3
  const [count, setCount] = useState(likes);
  return (
    <button onClick={async () => setCount(await postLike(bookId))}>{`♥ Like · ${count}`}</button>
  );
  // #endregion
}
