import {
  createTemporaryReferenceSet,
  decodeAction,
  decodeFormState,
  decodeReply,
  type TemporaryReferences,
} from 'react-server-dom-webpack/server';
import type { Payload } from '@solutions/03-server-client-split/stack/protocol';
import type { ActionRequest } from './action-request';
import { refuse } from './refuse';
import { loadServerFunction, serverFunctions } from './server-functions';

export interface ActionResult extends Pick<Payload, 'returnValue' | 'formState'> {
  /** Stand-ins for arguments that never left the browser, such as elements. They go back by id. */
  temporaryReferences?: TemporaryReferences;
}

/** Resolves once the function has finished, so that a render that follows sees what it wrote. */
export function runAction({ id, body }: ActionRequest): Promise<ActionResult> {
  return id === undefined ? runForm(body) : runCall(id, body);
}

async function runCall(id: string, body: string | FormData): Promise<ActionResult> {
  if (!(id in serverFunctions)) refuse(404, 'There is no such server function.');
  const temporaryReferences = createTemporaryReferenceSet();

  // #region task 2
  const args = await orBadRequest(() =>
    decodeReply(body, serverFunctions, { temporaryReferences }),
  );
  if (!Array.isArray(args)) refuse(400, 'The arguments are not a list.');

  const serverFunction = await loadServerFunction(id);
  // A failure is a result too: React sends the rejected promise, and the caller's `await` throws.
  const returnValue = Promise.resolve().then(() => serverFunction(...args));
  await Promise.allSettled([returnValue]);
  return { returnValue, temporaryReferences };
  // #endregion
}

async function runForm(body: FormData): Promise<ActionResult> {
  // #region task 5
  const action = await orBadRequest(() => decodeAction(body, serverFunctions));
  if (!action) refuse(400, 'The form names no server function.');

  const result = await action();
  return { formState: await decodeFormState(result, body, serverFunctions) };
  // #endregion
}

/** A body that React cannot decode is the sender's fault, and no error of ours. */
async function orBadRequest<Value>(decode: () => PromiseLike<Value> | Value): Promise<Value> {
  try {
    return await decode();
  } catch {
    refuse(400, 'The body is malformed, or names an unknown server function.');
  }
}
