import type { Readable } from 'node:stream';
import type { ReactFormState } from 'react-dom/client';
import { renderToPipeableStream } from 'react-dom/server';
import { logError } from '@solutions/03-server-client-split/stack/log-error';
import { flightToElement } from '@solutions/04-flight-stream/stack/flight-to-element';
import { inlinePayload } from '@solutions/04-flight-stream/stack/inline-payload';
import type { FlightOptions } from '@solutions/04-flight-stream/stack/render-flight';

export interface HtmlOptions extends FlightOptions {
  /** For a reader who runs no scripts, and so would never see a fallback replaced. */
  waitForAll: boolean;
  /** The result of a form that was sent without JavaScript (step 06). */
  formState?: ReactFormState | null;
}

/** Resolves when the response may begin. Rejects if there is no shell to send. */
export function renderHtml(
  flight: Readable,
  { manifest, signal, waitForAll, formState, onError = logError }: HtmlOptions,
): Promise<Readable> {
  const page = inlinePayload(flight);

  return new Promise((resolve, reject) => {
    const start = (): void => resolve(html.pipe(page));
    const html = renderToPipeableStream(flightToElement(flight, manifest), {
      // #region task 1
      // TODO 05.1: Send the shell as soon as it is ready, unless `waitForAll` is set.
      onAllReady: start,
      // #endregion
      onShellError: reject,
      onError(error) {
        // An error with a digest came through Flight, and has been reported there.
        if (error instanceof Error && 'digest' in error) return String(error.digest);
        return signal?.aborted ? undefined : onError(error);
      },
      bootstrapScripts: manifest.scripts,
      formState,
      // Otherwise React moves even a finished boundary behind a script, if it is large.
      progressiveChunkSize: waitForAll ? Infinity : undefined,
    });
    signal?.addEventListener('abort', () => html.abort(signal.reason));
  });
}
