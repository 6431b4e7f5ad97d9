import type { RequestHandler } from 'express';
import type { Side } from './step-session';
import { workshop } from './workshop';

const SIDES: Side[] = ['exercise', 'solution', 'previous'];
const BATCH_MS = 100;

/** Tells a tab when to refetch. While it is connected, the servers that it shows keep running. */
export const events: RequestHandler = (request, response) => {
  const step = workshop.step(String(request.query.step));
  const sides = SIDES.filter((side) => String(request.query.sides).split(',').includes(side));
  let timer: NodeJS.Timeout | undefined;

  function notify(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      response.write('retry: 500\ndata: changed\n\n');
    }, BATCH_MS);
  }
  response.type('text/event-stream').set('Cache-Control', 'no-store');
  workshop.sessions.on('change', notify);
  workshop.classLink.on('change', notify);
  const close = step && workshop.sessions.open(step, sides);
  notify();

  response.on('close', () => {
    clearTimeout(timer);
    workshop.sessions.off('change', notify);
    workshop.classLink.off('change', notify);
    close?.();
  });
};
