import path from 'node:path';
import express, { Router } from 'express';
import { compress } from '@solutions/05-suspense-streaming/stack/compress';

/** Serves the files of a production build, each of which has a hash of its content in its name. */
export function hashedAssets(outDir: string): Router {
  const folder = path.join(outDir, 'assets');

  // #region task 3
  // New content gets a new name, so a browser need never ask about a file twice.
  const files = express.static(folder, { fallthrough: false, maxAge: '1y', immutable: true });
  return Router().use('/assets', compress, files);
  // #endregion
}
