import type { Express } from 'express';
import { api } from '@solutions/01-spa-waterfalls/app/api.server';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { renderPage } from './render-page';
import { requestUrl } from './request-url';

export function createApp(outDir: string): Express {
  return createServer(staticAssets(outDir), api, async (request, response) => {
    response.send(await renderPage(requestUrl(request)));
  });
}
