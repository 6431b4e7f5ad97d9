import type { Express } from 'express';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { readManifest } from '@solutions/03-server-client-split/stack/manifest';
import { compress } from '@solutions/05-suspense-streaming/stack/compress';
import * as rsc from './entry.rsc' with { layer: 'rsc' };
import { handlePage } from './handle-page';

export function createApp(outDir: string): Express {
  const stack = { rsc, manifest: readManifest(outDir) };
  rsc.readServerFunctions(outDir);

  return createServer(staticAssets(outDir), compress, (request, response) =>
    handlePage(request, response, stack),
  );
}
