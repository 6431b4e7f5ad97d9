// What the code from `hoistInlineFunctions` calls. A closure goes to the browser and comes back.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createFromNodeStream } from 'react-server-dom-webpack/client';
import { registerServerReference, renderToPipeableStream } from 'react-server-dom-webpack/server';
import { refuse } from '@solutions/06-server-actions/stack/refuse';
import {
  serverFunctions,
  type ServerFunction,
} from '@solutions/06-server-actions/stack/server-functions';
import { seal, unseal } from './seal';

let key: Buffer | undefined;
// In the bundle, __dirname is the folder of the built server.
const sealingKey = (): Buffer => (key ??= readFileSync(path.join(__dirname, 'sealing.key')));

export function $bind(
  action: ServerFunction,
  file: string,
  name: string,
  capture?: () => unknown[],
): ServerFunction {
  registerServerReference(action, file, name);
  if (!capture) return action;
  // React asks for the value only once the component has returned, and its variables are all set.
  let sealed: Promise<string> | undefined;
  const closure: PromiseLike<string> = {
    then: (...handlers) => (sealed ??= close(`${file}#${name}`, capture)).then(...handlers),
  };
  return action.bind(null, closure);
}

/** As Flight, so that a closure can hold all that a prop can, Client Components apart. */
async function close(id: string, capture: () => unknown[]): Promise<string> {
  const rows = new PassThrough();
  const onError = (error: unknown): void => void rows.destroy(error as Error);
  renderToPipeableStream(capture(), {}, { onError }).pipe(rows);
  return seal(await buffer(rows), sealingKey(), id);
}

export async function $open(id: string, sealed: unknown): Promise<unknown[]> {
  let rows: Buffer;
  try {
    rows = unseal(String(await sealed), sealingKey(), id);
  } catch {
    refuse(400, 'The closure of this server function was changed, or is from an older build.');
  }
  const modules = { moduleMap: {}, moduleLoading: null, serverModuleMap: serverFunctions };
  return createFromNodeStream<unknown[]>(Readable.from([rows]), modules);
}
