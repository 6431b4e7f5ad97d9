import { startTransition, useEffect, useState, type ReactNode } from 'react';
import { onFreshPayload } from './fresh-payloads';
import type { Payload } from './protocol';

/** Shows the server's tree, and each newer one that arrives. */
export function Page({ initial }: { initial: Payload }): ReactNode {
  const [payload, setPayload] = useState(initial);
  useEffect(() => onFreshPayload((fresh) => startTransition(() => setPayload(fresh))), []);
  return payload.root;
}
