import { onFreshPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';
import type { Payload } from '@solutions/03-server-client-split/stack/protocol';
import type { Load } from '@solutions/07-refetch-preserved-state/stack/router';

/** A tab from before a deploy cannot load the modules that a newer payload names. */
export function withBuildCheck(load: Load, initial: Payload): Load {
  onFreshPayload(({ build, path }) => build === initial.build || location.assign(path));

  // #region task 4
  // TODO 12.4: If a payload's `build` is not this tab's, make the router load the page in full.
  return load;
  // #endregion
}

export function reloadWhenAChunkIsGone(): void {
  // webpack would wait on one of the HTML's own tags, even on one that has already failed.
  for (const script of document.querySelectorAll('script[async][src^="/assets/"]')) script.remove();

  function handleError({ target }: Event): void {
    const src = target instanceof HTMLScriptElement && target.getAttribute('src');
    // Offline, a reload would only swap the page for the browser's error page.
    if (src && src.startsWith('/assets/') && navigator.onLine) reloadOnceFor(src);
  }
  // The error of a <script> does not bubble, so catch it on its way down.
  addEventListener('error', handleError, { capture: true });
}

function reloadOnceFor(missingFile: string): void {
  // #region task 4
  // TODO 12.4: Reload the page, but not a second time for the same file.
  // #endregion
}
