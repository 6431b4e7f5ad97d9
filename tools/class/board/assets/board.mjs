// Keeps a page of the board up to date. The server sends each changed panel as finished HTML.

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {number | undefined} */
let timerEndsAt;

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

const events = new EventSource(`${document.body.dataset.events}${location.search}`);
events.onerror = () => (element('offline').hidden = false);
events.onmessage = (/** @type {MessageEvent<string>} */ { data }) => {
  /** @type {{ panels: [id: string, html: string][], timerMs?: number }} */
  const { panels, timerMs } = JSON.parse(data);
  for (const [id, html] of panels) replace(element(id), html);
  timerEndsAt = timerMs === undefined ? undefined : Date.now() + timerMs;
  element('offline').hidden = true;
  showTimer();
};
setInterval(showTimer, 250);
