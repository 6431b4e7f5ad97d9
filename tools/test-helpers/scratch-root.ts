// A throw-away workspace, and the real `steps.ts` loaded from there, so that it is the root.
import path from 'node:path';
import { copy } from '@shared/workspace/copy.mjs';
import { makeScratchIn } from '@shared/harness/scratch';

const realRoot = path.join(import.meta.dirname, '..', '..');
export const scratchRoot = makeScratchIn(path.join(realRoot, '.workshop', 'tmp'), 'root');

for (const name of [
  'shared',
  'solutions',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
])
  copy(path.join(realRoot, name), path.join(scratchRoot, name));

export const workspace = await import(path.join(scratchRoot, 'shared', 'workspace', 'steps.ts'));
