import type { Express } from 'express';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { readManifest } from '@solutions/03-server-client-split/stack/manifest';
import { compress } from '@solutions/05-suspense-streaming/stack/compress';
import * as rsc from '@solutions/08-errors/stack/entry.rsc' with { layer: 'rsc' };
import { handlePage } from '@solutions/08-errors/stack/handle-page';
// Each layer has its own copy of a module. This has to be the copy that components import.
import { withRequest } from './request-context' with { layer: 'rsc' };

export function createApp(outDir: string): Express {
  const stack = { rsc, manifest: readManifest(outDir) };
  rsc.readServerFunctions(outDir);

  return createServer(staticAssets(outDir), compress, (request, response) =>
    withRequest(request, response, () => handlePage(request, response, stack)),
  );
}
