import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import express, { type Express, type RequestHandler } from 'express';
import type { LiveApp, Versions } from './live-app';
import { problemPage, problemsHtml, type Help } from './problem-html';
import { forward } from './proxy';

/** What each tab is told, whenever any of it changes. */
export interface DevState {
  versions: Versions;
  problemsHtml: string;
}

export interface RouteOptions {
  /** In milliseconds. */
  networkLatency: () => number;
  help: Help;
  host?: string;
  /** Sees each request before the app does. */
  observer?: RequestHandler;
}

/** The one port: /__dev belongs to the dev server, and everything else goes to the app. */
export function devRoutes(
  live: LiveApp,
  { networkLatency, help, host, observer }: RouteOptions,
): Express {
  const html = (): string =>
    problemsHtml(live.buildProblems.length > 0 ? live.buildProblems : live.runtimeProblems, help);
  // Runtime problems are left out, or two failing tabs would keep reloading each other.
  const buildId = (): string =>
    createHash('sha256')
      .update(JSON.stringify([live.versions, live.buildProblems]))
      .digest('hex');

  const sendEvents: RequestHandler = (_request, response) => {
    response.type('text/event-stream').set('Cache-Control', 'no-store');
    function send(): void {
      const state: DevState = { versions: live.versions, problemsHtml: html() };
      response.write(`id: ${buildId()}\nretry: 500\ndata: ${JSON.stringify(state)}\n\n`);
    }
    live.on('change', send);
    response.on('close', () => live.off('change', send));
    send();
  };

  const takeError: RequestHandler = (request, response) => {
    const { message, stack, isWarning } = (request.body ?? {}) as Record<string, unknown>;
    if (typeof message !== 'string') return void response.sendStatus(400);
    live.report({ message, stack: String(stack), isWarning: isWarning === true });
    response.sendStatus(204);
  };

  const askApp: RequestHandler = async (request, response) => {
    if (request.get('Accept')?.includes('text/html')) live.runtimeProblems = [];
    if (!request.path.includes('.hot-update.')) await sleep(networkLatency());

    const port = await live.port();
    if (response.closed || (port !== undefined && (await forward(request, response, port)))) return;
    // The app reports its error on another channel, which may be a moment behind.
    for (let waited = 0; html() === '' && waited < 1000; waited += 20) await sleep(20);
    const fallback = problemsHtml(
      [{ message: 'The server gave no answer. Reload to try again.' }],
      help,
    );
    response.status(500).send(problemPage(html() || fallback, buildId()));
  };

  return express()
    .disable('x-powered-by')
    .use((request, response, next) => (host ? next() : onlyLocalNames(request, response, next)))
    .get('/__dev/events', sendEvents)
    .post('/__dev/error', express.json({ limit: '200kb' }), takeError)
    .use(observer ? [observer, askApp] : askApp);
}

/** Error pages show source code. A site that points its own name at 127.0.0.1 must not read them. */
const onlyLocalNames: RequestHandler = (request, response, next) => {
  if (['127.0.0.1', 'localhost', '[::1]'].includes(request.hostname)) return next();
  response
    .status(403)
    .type('text')
    .send('This server answers only to localhost. Start it with --host to allow other names.');
};
