import type { Payload } from './protocol';

type Listener = (payload: Payload, requestedPath: string) => void;

const listeners = new Set<Listener>();

/** Hands a newer tree to the page. `requestedPath` is the page that was on screen when we asked. */
export function showPayload(payload: Payload, requestedPath: string = payload.path): void {
  listeners.forEach((listener) => listener(payload, requestedPath));
}

export function onFreshPayload(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
