declare const __webpack_hash__: string;

declare global {
  interface ImportMeta {
    webpackHot: { check: (apply: true) => Promise<unknown[] | null> };
  }
}

/** Swaps in changed modules, which sets off Fast Refresh. Throws if only a reload will do. */
export async function applyHotUpdate(hash: string | undefined): Promise<boolean> {
  if (hash === undefined || hash === __webpack_hash__) return false;
  const visited = new Set<string>();
  // This tab may be several builds behind, or one ahead of the news.
  while (hash !== __webpack_hash__) {
    if (visited.has(__webpack_hash__)) throw new Error('The updates go round in a circle.');
    visited.add(__webpack_hash__);
    if (await import.meta.webpackHot.check(true)) continue;
    if (visited.size === 1) throw new Error('The update is gone.');
    break;
  }
  return true;
}

export function reloadStyles(): void {
  for (const link of document.querySelectorAll<HTMLLinkElement>('link[href^="/assets/main.css"]')) {
    link.href = `/assets/main.css?${Date.now()}`;
  }
}
