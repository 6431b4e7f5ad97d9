// Loaded into the server under test. Each query waits until the test lets it through.
import { subscribe } from 'node:diagnostics_channel';

/** @type {Map<number, (error?: string) => void>} */
const waiting = new Map();
let nextId = 0;

subscribe('bookshop:query', (message) => {
  const { name, parameters, waitFor } =
    /** @type {import('../shop/db/query.server').QueryEvent} */ (message);
  const id = nextId++;
  waitFor(
    new Promise((resolve, reject) =>
      waiting.set(id, (error) => (error ? reject(new Error(error)) : resolve())),
    ),
  );
  process.send?.({ type: 'query', id, name, parameters });
});

subscribe('http.server.request.start', (message) => {
  const { request, response } =
    /** @type {{ request: { url: string }, response: NodeJS.EventEmitter }} */ (message);
  const { url } = request;
  process.send?.({ type: 'opened', url });
  // One turn later, so that the server's own listeners have run by the time the test hears of it.
  response.on('close', () =>
    setImmediate(() => process.connected && process.send?.({ type: 'closed', url })),
  );
});

process.on('message', (/** @type {{ id?: number, error?: string }} */ { id, error }) => {
  if (id === undefined) return;
  waiting.get(id)?.(error);
  waiting.delete(id);
});
