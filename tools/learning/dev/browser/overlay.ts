let host: HTMLElement | undefined;
let shown = '';

/** Shows the dev server's HTML above the page, or hides the overlay if there is none. */
export function showOverlay(html: string): void {
  if (html === shown) return;
  shown = html;
  host?.remove();
  if (html === '') return;

  host = document.createElement('dev-overlay');
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `
    <dialog aria-label="Problems" style="width: min(56rem, 90vw); border: 0; border-radius: 8px; background: #14181a">
      <form method="dialog" style="text-align: right"><button>Close (Esc)</button></form>
      ${html}
    </dialog>`;
  const show = (overlay: HTMLElement): void => {
    document.documentElement.append(overlay);
    root.querySelector('dialog')?.close();
    root.querySelector('dialog')?.showModal();
  };
  show(host);

  // React clears the document when it renders the page afresh, and takes the overlay with it.
  const own = host;
  const observer = new MutationObserver(() => {
    if (host !== own || shown === '') observer.disconnect();
    else if (!own.isConnected) show(own);
  });
  observer.observe(document.documentElement, { childList: true });
}
