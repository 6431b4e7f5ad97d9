import type { Express } from 'express';
import { api } from '@solutions/01-spa-waterfalls/app/api.server';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { htmlDocument } from '@solutions/01-spa-waterfalls/stack/html-document';
import { requestUrl } from '@solutions/02-ssr/stack/request-url';
import { renderFlight } from './entry.rsc' with { layer: 'rsc' };
import { readManifest } from './manifest';
import { FLIGHT_TYPE } from './protocol';

export function createApp(outDir: string): Express {
  const manifest = readManifest(outDir);

  return createServer(staticAssets(outDir), api, async (request, response) => {
    response.vary('Accept');
    if (request.get('Accept') === FLIGHT_TYPE) {
      response.type(FLIGHT_TYPE).send(await renderFlight(requestUrl(request), manifest));
    } else {
      response.send(htmlDocument(manifest));
    }
  });
}
