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
import { todo } from '@shared/todo';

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
  // TODO 06.2: Run the function with the arguments in `body`, and hand over its result once it
  // has finished, even if it threw. A body that is not a list of arguments gets a 400.
  return todo('06.2');
  // #endregion
}

async function runForm(body: FormData): Promise<ActionResult> {
  // #region task 5
  // TODO 06.5: Run the action that this form names, and hand its result to useActionState.
  // A form that names no known action gets a 400.
  return todo('06.5');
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
