import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { BuildResult } from '../harness/builder';
import { makeScratchIn } from '../harness/scratch';
import { STATE_DIR } from '../workspace/steps';

export interface Build extends BuildResult {
  outDir: string;
}

/** A new folder inside the workspace, where a built server can find node_modules. */
export function makeScratchDir(prefix: string): string {
  return makeScratchIn(process.env.WORKSHOP_SCRATCH ?? path.join(STATE_DIR, 'tmp'), prefix);
}

/** The text of every script that a browser could download. */
export function browserCode({ outDir }: Build): string {
  const assets = path.join(outDir, 'assets');
  return readdirSync(assets)
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(path.join(assets, file), 'utf8'))
    .join('\n');
}
