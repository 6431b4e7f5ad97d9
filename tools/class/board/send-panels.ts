import type { Response } from 'express';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Classroom } from './classroom';

/** The parts of a page that change, by the id of their element. */
export type Panels = Record<string, ReactNode>;

const BATCH_MS = 200;
/** Minutes go by with no news too. */
const REFRESH_MS = 15_000;

/** Streams each panel whose HTML has changed, so that the others keep their focus and scroll. */
export function sendPanels(response: Response, classroom: Classroom, render: () => Panels): void {
  const sent = new Map<string, string>();
  let batch: NodeJS.Timeout | undefined;

  function send(): void {
    batch = undefined;
    if (response.writableNeedDrain) return schedule();
    const changed = Object.entries(render())
      .map(([id, panel]) => [id, renderToStaticMarkup(panel)] as const)
      .filter(([id, html]) => sent.get(id) !== html);
    for (const [id, html] of changed) sent.set(id, html);

    const { timerEndsAt } = classroom.room;
    const update = { panels: changed, timerMs: timerEndsAt && timerEndsAt - Date.now() };
    response.write(`retry: 1000\ndata: ${JSON.stringify(update)}\n\n`);
  }
  function schedule(): void {
    batch ??= setTimeout(send, BATCH_MS);
  }

  const refresh = setInterval(schedule, REFRESH_MS);
  classroom.on('change', schedule);
  response.type('text/event-stream').on('close', () => {
    classroom.off('change', schedule);
    clearInterval(refresh);
    clearTimeout(batch);
  });
  send();
}
