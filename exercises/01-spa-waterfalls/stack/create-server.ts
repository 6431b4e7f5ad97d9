import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';

/** An Express app that tries `handlers` in order. */
export function createServer(...handlers: RequestHandler[]): Express {
  return express()
    .disable('x-powered-by')
    .set('trust proxy', process.env.TRUST_PROXY ?? 'loopback')
    .use(handlers)
    .use(sendError);
}

/** Sends the status alone. Express's own error page would show the visitor a stack trace. */
const sendError: ErrorRequestHandler = (error, _request, response, _next) => {
  const status: number = error?.status ?? 500;
  // A visitor who has left is no fault, and an error with a digest has been logged through React.
  if (status >= 500 && !response.closed && error?.digest === undefined) console.error(error);
  if (response.headersSent) response.destroy();
  else response.sendStatus(status);
};
