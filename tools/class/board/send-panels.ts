import { randomUUID } from 'node:crypto';
import type { Response } from 'express';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Classroom } from './classroom';

/** The parts of a page that change, by the id of their element. */
export type Panels = Record<string, ReactNode>;

const BATCH_MS = 200;
/** Minutes go by with no news too. */
const REFRESH_MS = 15_000;

/** Each is replaced whenever its class changes. */
const versions = new WeakMap<Classroom, string>();

/** Answers a page that asks whether it is up to date. Any other request gets a stream. */
export function sendPanels(response: Response, classroom: Classroom, render: () => Panels): void {
  const seen = response.req.get('Board-Version');
  if (seen === undefined) return streamPanels(response, classroom, render);

  const version = `${versionOf(classroom)} ${Math.floor(Date.now() / REFRESH_MS)}`;
  if (seen === version) return void response.sendStatus(204);
  response.json({ version, panels: htmlOf(render()), timerMs: timeLeft(classroom) });
}

function versionOf(classroom: Classroom): string {
  if (!versions.has(classroom)) {
    versions.set(classroom, randomUUID());
    classroom.once('change', () => versions.delete(classroom));
  }
  return versions.get(classroom)!;
}

function htmlOf(panels: Panels): [id: string, html: string][] {
  return Object.entries(panels).map(([id, panel]) => [id, renderToStaticMarkup(panel)]);
}

function timeLeft({ room: { timerEndsAt } }: Classroom): number | undefined {
  return timerEndsAt && timerEndsAt - Date.now();
}

/** Streams each panel whose HTML has changed. */
function streamPanels(response: Response, classroom: Classroom, render: () => Panels): void {
  const sent = new Map<string, string>();
  let batch: NodeJS.Timeout | undefined;

  function send(): void {
    batch = undefined;
    if (response.writableNeedDrain) return schedule();
    const changed = htmlOf(render()).filter(([id, html]) => sent.get(id) !== html);
    for (const [id, html] of changed) sent.set(id, html);

    const update = { panels: changed, timerMs: timeLeft(classroom) };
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
