import { pathOf } from '@solutions/03-server-client-split/stack/protocol';
import { restoreScroll } from './scroll-memory';

export interface Visit {
  url: URL;
  /** `traverse` is Back or Forward: the browser has changed the address already. */
  move: 'push' | 'replace' | 'traverse';
}

/** The page of the history entry that we last knew of. */
let knownPath = pathOf(location);

export function visitTo(href: string, move: Visit['move']): Visit {
  return { url: new URL(href, location.href), move };
}

/** Calls `go` when Back or Forward leads to another page. Returns a function that stops doing so. */
export function onBackOrForward(go: (visit: Visit) => void): () => void {
  // #region task 4
  function handlePopState(): void {
    // The event also fires between the #fragments of one page, where there is nothing to fetch.
    if (pathOf(location) === knownPath) restoreScroll();
    else go(visitTo(location.href, 'traverse'));
    knownPath = pathOf(location);
  }
  addEventListener('popstate', handlePopState);
  return () => removeEventListener('popstate', handlePopState);
  // #endregion
}

/** Brings the address and the scroll position in line with a page that has just appeared. */
export function commitVisit({ url, move }: Visit): void {
  if (move !== 'traverse') {
    const isOtherPage = url.pathname !== location.pathname;
    if (move === 'push' && url.href !== location.href) history.pushState(null, '', url);
    else history.replaceState(null, '', url);

    const target = document.getElementById(url.hash.slice(1));
    if (target) target.scrollIntoView();
    else if (isOtherPage) scrollTo(0, 0);
  }
  knownPath = pathOf(location);
  restoreScroll();
}

/** When no payload can be had, the browser can still load the page, or say why it cannot. */
export function loadInFull({ url }: Visit): undefined {
  if (url.href === location.href) location.reload();
  else if (/^https?:$/.test(url.protocol)) location.assign(url); // Never `javascript:`.
}
