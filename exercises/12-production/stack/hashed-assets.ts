import path from 'node:path';
import express, { Router } from 'express';
import { compress } from '@solutions/05-suspense-streaming/stack/compress';

/** Serves the files of a production build, each of which has a hash of its content in its name. */
export function hashedAssets(outDir: string): Router {
  const folder = path.join(outDir, 'assets');

  // #region task 3
  // TODO 12.3: Compress these files, and let browsers keep them for a year without asking again.
  return Router().use('/assets', express.static(folder, { fallthrough: false }));
  // #endregion
}
