import { createTemporaryReferenceSet, encodeReply } from 'react-server-dom-webpack/client';
import { fetchPayload } from '@solutions/03-server-client-split/stack/fetch-payload';
import { showPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';
import {
  ACTION_HEADER,
  pathOf,
  type Payload,
} from '@solutions/03-server-client-split/stack/protocol';
import { todo } from '@shared/todo';

let previousCall: Promise<unknown> = Promise.resolve();

/** What every server reference calls. Calls go one at a time, so trees come back in order. */
export function callServer(id: string, args: unknown[]): Promise<unknown> {
  const call = previousCall.then(() => post(id, args));
  previousCall = call.catch(() => {});
  return call;
}

async function post(id: string, args: unknown[]): Promise<unknown> {
  const { href } = location;
  const requestedPath = pathOf(location);
  const show = (payload: Payload): void => showPayload(payload, requestedPath);
  const temporaryReferences = createTemporaryReferenceSet();

  // #region task 1
  // TODO 06.1: POST the call to `href`, `show` the payload that comes back, and return the result.
  return todo('06.1');
  // #endregion
}
