// The dev server adds this module to the browser bundle. No production build has it.
import type { DevState } from '../dev-routes';
import type { Versions } from '../live-app';
import { applyHotUpdate, reloadStyles } from './hot-update';
import { showOverlay } from './overlay';
import { reportErrors } from './report-errors';

let seen: Versions | undefined;
let updating = Promise.resolve();
let events: EventSource | undefined;

async function catchUp(next: Versions): Promise<void> {
  const previous = seen ?? next;
  seen = next;
  if (next.page !== previous.page) return location.reload();

  const isHotUpdated = await applyHotUpdate(next.browser);
  if (next.server !== previous.server || isHotUpdated) reloadStyles();
  if (next.server === previous.server) return;

  // A stack with Server Components cancels this event, and refetches its tree.
  const isIgnored = dispatchEvent(new Event('dev:server-changed', { cancelable: true }));
  if (isIgnored && !isHotUpdated) location.reload();
}

/** A browser allows six connections to one server, so hidden tabs give theirs up. */
function connect(): void {
  events?.close();
  if (document.hidden && seen) return;
  events = new EventSource('/__dev/events');
  events.onmessage = ({ data }: MessageEvent<string>) => {
    const { versions, problemsHtml } = JSON.parse(data) as DevState;
    showOverlay(problemsHtml);
    updating = updating.then(() => catchUp(versions)).catch(() => location.reload());
  };
}

reportErrors();
document.addEventListener('visibilitychange', connect);
connect();
