'use client';

import { useState, type ReactNode } from 'react';
import type { Reviewer } from '@shared/shop/types';

export function ReviewerName({ reviewer }: { reviewer: Reviewer }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <button className="plain" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
      {isOpen ? `${reviewer.name}, reader no. ${reviewer.id}` : reviewer.name}
    </button>
  );
}
