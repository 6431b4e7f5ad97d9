import path from 'node:path';
import express, { Router } from 'express';

/** Serves the browser's files. The rest of the build, the server bundle, is never served. */
export function staticAssets(outDir: string): Router {
  return Router().use(
    '/assets',
    express.static(path.join(outDir, 'assets'), { fallthrough: false }),
  );
}
