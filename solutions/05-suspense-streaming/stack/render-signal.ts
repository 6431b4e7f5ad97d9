import type { ServerResponse } from 'node:http';

export const DEADLINE_MS: number = Number(process.env.RENDER_DEADLINE_MS) || 30_000;

/** Aborts when rendering for this response has no point any more: it is over, or has run too long. */
export function renderSignal(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  const stopBecauseClosed = (): void => controller.abort('The response is closed.');
  const stopBecauseLate = (): void => {
    const error = new Error(`Rendering was stopped after ${DEADLINE_MS} ms.`);
    console.error(error);
    controller.abort(error);
  };

  // #region task 5
  const deadline = setTimeout(stopBecauseLate, DEADLINE_MS);
  response.on('close', () => {
    clearTimeout(deadline);
    stopBecauseClosed();
  });
  // #endregion

  if (response.closed) stopBecauseClosed();
  // A visitor who stops reading would keep the unsent part in memory for ever. Node looks once in
  // each period for bytes that have moved, so they are dropped after at most twice the deadline.
  response.setTimeout(DEADLINE_MS, () => {
    if (response.writableLength > 0) response.destroy();
  });
  return controller.signal;
}
