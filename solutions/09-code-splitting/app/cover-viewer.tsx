// #region task 2
import type { ReactNode } from 'react';
import { FlipViewer } from './flip-viewer.client';
import { TiltViewer } from './tilt-viewer.client';

interface Props {
  kind: 'flip' | 'tilt';
  back: string;
  children: ReactNode;
}

/** Runs on the server, where both imports are only references. The payload names just one. */
export function CoverViewer({ kind, back, children }: Props): ReactNode {
  if (kind === 'tilt') return <TiltViewer>{children}</TiltViewer>;
  return <FlipViewer back={back}>{children}</FlipViewer>;
}
// #endregion
