import type { Express } from 'express';
import { createServer } from '@solutions/01-spa-waterfalls/stack/create-server';
import { staticAssets } from '@solutions/01-spa-waterfalls/stack/static-assets';
import { readManifest } from '@solutions/03-server-client-split/stack/manifest';
import { compress } from '@solutions/05-suspense-streaming/stack/compress';
import * as rsc from '@solutions/08-errors/stack/entry.rsc' with { layer: 'rsc' };
import { handlePage, type Stack } from '@solutions/08-errors/stack/handle-page';
import { withRequest } from '@solutions/10-caching/stack/request-context' with { layer: 'rsc' };
import { hashedAssets } from './hashed-assets';
import { prerenderPages, staticPages } from './static-pages';

export { listen } from './listen';

export function createApp(outDir: string): Express {
  const stack = loadStack(outDir);
  // In development a file keeps its name when it changes, so it must not be cached.
  const assets = process.env.NODE_ENV === 'production' ? hashedAssets : staticAssets;

  return createServer(assets(outDir), compress, staticPages(outDir, stack), (request, response) =>
    withRequest(request, response, () => handlePage(request, response, stack)),
  );
}

export function prerender(outDir: string): Promise<void> {
  return prerenderPages(outDir, loadStack(outDir));
}

function loadStack(outDir: string): Stack {
  rsc.readServerFunctions(outDir);
  return { rsc, manifest: readManifest(outDir) };
}
