import type { RequestHandler } from 'express';
import { askedHost } from '../../learning/dev/visitor-address';
import { portNamedBy } from './preview-address';
import { workshop } from './workshop';

/** Lets the page tell a preview that has stopped from one that its browser cannot reach. */
export const isPreviewRunning: RequestHandler = (request, response) => {
  const isRunning = workshop.sessions.previewOn(Number(request.params.port)) !== undefined;
  response.set('Cache-Control', 'no-store').json(isRunning);
};

/** Hands over a request that came in at the page's port, but under the name of a preview. */
export const passToPreview: RequestHandler = (request, response, next) => {
  const port = portNamedBy(askedHost(request));
  if (port === undefined || port === request.socket.localPort) return next();

  const preview = workshop.sessions.previewOn(port);
  if (preview) return void preview.answer(request, response);
  response
    .status(404)
    .type('text')
    .send(`No step is running on port ${port}. Open the step in the workshop page first.`);
};
