// #region task 2
// TODO 09.2: Have the browser download only the viewer that the flag chooses, and have the HTML
// ask for it at once.
'use client';

import type { ReactNode } from 'react';
import { FlipViewer } from './flip-viewer.client';
import { TiltViewer } from './tilt-viewer.client';

interface Props {
  kind: 'flip' | 'tilt';
  back: string;
  children: ReactNode;
}

export function CoverViewer({ kind, back, children }: Props): ReactNode {
  if (kind === 'tilt') return <TiltViewer>{children}</TiltViewer>;
  return <FlipViewer back={back}>{children}</FlipViewer>;
}
// #endregion
