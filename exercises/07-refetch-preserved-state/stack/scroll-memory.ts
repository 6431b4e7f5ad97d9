// The browser would restore the scroll position at once, on a page that has not arrived yet.

const positions = new Map<number, number>();
let entryOnScreen = 0;
let restoring: ResizeObserver | undefined;

addEventListener('scroll', () => positions.set(entryOnScreen, scrollY));
// Across a full page load the browser does it better.
addEventListener('pagehide', () => (history.scrollRestoration = 'auto'));
for (const type of ['wheel', 'pointerdown', 'keydown'])
  addEventListener(type, () => restoring?.disconnect());

/** Call when the current history entry is on screen. Scrolls to where the visitor left it. */
export function restoreScroll(): void {
  history.scrollRestoration = 'manual';
  if (!history.state?.entry) history.replaceState({ entry: Math.random() }, '');
  entryOnScreen = history.state.entry as number;
  restoring?.disconnect();

  const top = positions.get(entryOnScreen);
  if (top === undefined) return void positions.set(entryOnScreen, scrollY);
  // Parts of the page may still be streaming in, so keep trying while it grows.
  restoring = new ResizeObserver(() => {
    scrollTo(0, top);
    if (scrollY >= top - 1) restoring?.disconnect();
  });
  restoring.observe(document.body);
}
