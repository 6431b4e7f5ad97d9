'use client';

import { useEffect, useRef, type ReactNode } from 'react';

interface Props {
  title: string;
  src: string;
  hasJavaScript: boolean;
  isOutlined?: boolean;
  hidden?: boolean;
}

export function AppFrame({
  title,
  src,
  hasJavaScript,
  isOutlined = false,
  hidden,
}: Props): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);

  // Now, and again for each page that the frame loads.
  useEffect(() => {
    const tell = (): void =>
      frame.current?.contentWindow?.postMessage({ xrayOutline: isOutlined }, '*');
    tell();
    addEventListener('message', tell);
    return () => removeEventListener('message', tell);
  }, [isOutlined]);

  const sandbox = `allow-forms allow-same-origin allow-modals${hasJavaScript ? ' allow-scripts' : ''}`;
  return <iframe ref={frame} title={title} src={src} sandbox={sandbox} hidden={hidden} />;
}
