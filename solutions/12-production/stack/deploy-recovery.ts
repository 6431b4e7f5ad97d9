import { onFreshPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';
import type { Payload } from '@solutions/03-server-client-split/stack/protocol';
import type { Load } from '@solutions/07-refetch-preserved-state/stack/router';

/** A tab from before a deploy cannot load the modules that a newer payload names. */
export function withBuildCheck(load: Load, initial: Payload): Load {
  onFreshPayload(({ build, path }) => build === initial.build || location.assign(path));

  // #region task 4
  return async (href, options) => {
    const payload = await load(href, options);
    // When a load fails, the router loads the page in full, and that brings the new build.
    if (payload.build !== initial.build) throw new Error('The server has a newer build.');
    return payload;
  };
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
  // If the file is still wanted after a reload, it is simply broken, and another will not help.
  if (sessionStorage.getItem(`reloaded for ${missingFile}`)) return;
  sessionStorage.setItem(`reloaded for ${missingFile}`, 'yes');
  location.reload();
  // #endregion
}
