import { useState, type ReactNode } from 'react';
import { postLike } from './api-client';

export function LikeButton({ bookId, likes }: { bookId: number; likes: number }): ReactNode {
  const [count, setCount] = useState(likes);
  return (
    <button onClick={async () => setCount(await postLike(bookId))}>{`♥ Like · ${count}`}</button>
  );
}
