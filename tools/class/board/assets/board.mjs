// Keeps a page of the board up to date. The server sends each panel as finished HTML.

const POLL_MS = 250;
const PATIENCE_MS = 10_000;

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {number | undefined} */
let timerEndsAt;
let version = '';
/** @type {Map<string, string>} */
const shown = new Map();

/**
 * @param {HTMLElement} panel
 * @param {string} html
 * @returns {void}
 */
function replace(panel, html) {
  const focused = panel.contains(document.activeElement) ? document.activeElement : null;
  panel.innerHTML = html;
  if (!focused) return;
  const buttons = [...panel.querySelectorAll('button')];
  (buttons.find((button) => button.isEqualNode(focused)) ?? buttons[0])?.focus();
}

/** @returns {void} */
function showTimer() {
  const seconds = Math.max(0, Math.ceil(((timerEndsAt ?? 0) - Date.now()) / 1000));
  const left = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  element('timer').textContent = timerEndsAt === undefined ? '' : seconds > 0 ? left : 'Time is up';
}

/**
 * Replaces only the panels that have changed, so that the others keep their focus and scroll.
 * @returns {Promise<void>}
 */
async function catchUp() {
  const response = await fetch(`${document.body.dataset.events}${location.search}`, {
    headers: { 'Board-Version': version, Accept: 'application/json' },
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (!response.ok) throw new Error(`The board answered ${response.status}.`);
  if (response.status === 204) return;

  /** @type {{ version: string, panels: [id: string, html: string][], timerMs?: number }} */
  const update = await response.json();
  for (const [id, html] of update.panels) {
    if (shown.get(id) !== html) replace(element(id), html);
    shown.set(id, html);
  }
  version = update.version;
  timerEndsAt = update.timerMs === undefined ? undefined : Date.now() + update.timerMs;
  showTimer();
}

/**
 * All the tabs of a browser share six connections to the board, so no tab keeps one open.
 * @returns {Promise<void>}
 */
async function poll() {
  element('offline').hidden = await catchUp().then(
    () => true,
    () => false,
  );
  setTimeout(poll, POLL_MS);
}

void poll();
setInterval(showTimer, 250);
