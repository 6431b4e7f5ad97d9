import { readFileSync } from 'node:fs';
import path from 'node:path';
import express, {
  Router,
  type ErrorRequestHandler,
  type Express,
  type RequestHandler,
} from 'express';
import { ZodError } from 'zod';
import { LIMITS } from '../protocol';
import type { Classroom } from './classroom';
import { instructorRoutes } from './instructor-routes';
import { learnerRoutes } from './learner-routes';
import { Refusal } from './refusal';
import { isSameSecret } from './secrets';
import { sendPanels } from './send-panels';
import { toHtml } from './views/document';
import { JoinPage } from './views/join-page';
import { ProjectorPage, projectorPanels } from './views/projector-page';

/** Every route of the board. No part of an address is ever used as a path. */
export function boardApp(classroom: Classroom, joinAddresses: () => string[]): Express {
  const { instructorKey, projectorKey } = classroom.room;
  // The whole room can read the projector's address, so it has a key of its own.
  const projector = Router()
    .get('/', ({ baseUrl }, response) => {
      const props = { base: baseUrl, joinAddresses: joinAddresses() };
      response.send(toHtml(<ProjectorPage {...props} panels={projectorPanels(classroom)} />));
    })
    .get('/events', (_request, response) =>
      sendPanels(response, classroom, () => projectorPanels(classroom)),
    );

  return (
    express()
      .disable('x-powered-by')
      .use(setHeaders, limitSize)
      .get('/board.css', asset('board.css', 'css'))
      .get('/board.mjs', asset('board.mjs', 'js'))
      .use('/api/v1', learnerRoutes(classroom))
      .use('/teach/:key', needsKey(instructorKey), instructorRoutes(classroom, joinAddresses))
      .use('/projector/:key', needsKey(projectorKey), projector)
      // The same page for a right code and a wrong one, so it is no way to try codes.
      .get(/^\/(\w{4}-?\w{4})?$/, (_request, response) => void response.send(toHtml(<JoinPage />)))
      .use((_request, _response, next) => next(notHere()))
      .use(sendRefusal)
  );
}

const notHere = (): Refusal => new Refusal(404, 'The board has no such page.');

const setHeaders: RequestHandler = (_request, response, next) => {
  response.set({
    'Content-Security-Policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  });
  next();
};

/** Judges by the headers, so that nothing of an oversized message is read. */
const limitSize: RequestHandler = (request, response, next) => {
  const isUnmeasured = request.get('Transfer-Encoding') !== undefined;
  if (!isUnmeasured && Number(request.get('Content-Length') ?? 0) <= LIMITS.messageBytes)
    return next();
  response.set('Connection', 'close');
  const rule = `A message must state its length, which can be up to ${LIMITS.messageBytes} bytes.`;
  throw new Refusal(isUnmeasured ? 411 : 413, rule);
};

function needsKey(key: string): RequestHandler {
  return (request, _response, next) =>
    next(isSameSecret(String(request.params.key), key) ? undefined : notHere());
}

function asset(name: string, type: string): RequestHandler {
  const text = readFileSync(path.join(import.meta.dirname, 'assets', name), 'utf8');
  return (_request, response) => void response.type(type).send(text);
}

const sendRefusal: ErrorRequestHandler = (error, _request, response, _next) => {
  const issue = error instanceof ZodError ? error.issues[0] : undefined;
  const status: number = issue ? 400 : (error?.status ?? 500);
  const refusal = issue ? `${issue.path.join('.')}: ${issue.message}` : String(error?.message);
  if (status < 500) return void response.status(status).json({ refusal });
  console.error(error);
  response.sendStatus(500);
};
