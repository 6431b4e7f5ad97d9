import type { Express } from 'express';
import { api } from '@solutions/01-spa-waterfalls/app/api.server';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { requestUrl } from '@solutions/02-ssr/stack/request-url';
import { readManifest } from '@solutions/03-server-client-split/stack/manifest';
import { renderPage } from './entry.rsc' with { layer: 'rsc' };
import { renderHtml } from './render-html';
import { sendFlight, sendHtml, wantsFlight } from './send';

export function createApp(outDir: string): Express {
  const manifest = readManifest(outDir);

  return createServer(staticAssets(outDir), api, async (request, response) => {
    const flight = renderPage(requestUrl(request), { manifest });
    if (wantsFlight(request)) sendFlight(flight, response);
    else sendHtml(await renderHtml(flight, manifest), response);
  });
}
