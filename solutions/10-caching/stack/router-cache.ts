import { onFreshPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';
import { pathOf, type Payload } from '@solutions/03-server-client-split/stack/protocol';
import type { Load } from '@solutions/07-refetch-preserved-state/stack/router';

const LIFETIME_MS = 30_000;

/** Makes Back and Forward instant. Every other visit asks the server, as a visitor would expect. */
export function withRouterCache(load: Load, initial: Payload): Load {
  let pages = new Map<string, Payload>();

  /** Keeps a payload under its own path, for LIFETIME_MS. */
  function remember(payload: Payload, into = pages): void {
    into.set(payload.path, payload);
    setTimeout(() => into.get(payload.path) === payload && into.delete(payload.path), LIFETIME_MS);
  }
  remember(initial);

  // #region task 5
  // An action may have changed any page. A fetch that began before it writes to the old map.
  onFreshPayload(() => (pages = new Map()));

  return async (href, options) => {
    const current = pages;
    const known = options.reason === 'traverse' && current.get(pathOf(new URL(href)));
    if (known) return known;

    const payload = await load(href, options);
    remember(payload, current);
    return payload;
  };
  // #endregion
}
