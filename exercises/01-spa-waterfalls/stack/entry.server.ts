import type { Express } from 'express';
import { api } from '../app/api.server';
import { createServer } from './create-server';
import { staticAssets } from './static-assets';
import { htmlDocument } from './html-document';

/** Every page is the same empty document. The browser does the rest. */
export function createApp(outDir: string): Express {
  return createServer(staticAssets(outDir), api, (_request, response) => {
    response.send(htmlDocument({ body: '<div id="root"></div>' }));
  });
}
