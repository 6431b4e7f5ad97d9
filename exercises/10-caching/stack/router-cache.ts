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
  // TODO 10.5: Answer Back and Forward from `pages`, and remember what `load` brings. After an
  // action, forget everything, even a page that is still loading at that moment.
  return load;
  // #endregion
}
