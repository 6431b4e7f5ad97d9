'use client';

import { useState, type ReactNode } from 'react';
import { postLike } from '@solutions/01-spa-waterfalls/app/api-client';
import { todo } from '@shared/todo';

export function LikeButton({ bookId, likes }: { bookId: number; likes: number }): ReactNode {
  // #region task 3
  // TODO 03.3: Take over the part of BookIntro that needs the browser.
  return todo('03.3');
  // #endregion
}
