import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT, type Step } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { applyVariants, readVariants, starterOf } from '../../steps/variants';
import { runNode } from '../../basics/run-node';

/** Type-checks every starter and every right answer in one go. Returns the compiler's complaints. */
export async function typeCheck(steps: Step[], dir: string): Promise<string | undefined> {
  for (const step of steps) {
    const right = readVariants(step).filter(({ kind }) => kind === 'Right');
    writeFiles(path.join(dir, 'starters', step.name), starterOf(step));
    writeFiles(path.join(dir, 'right', step.name), applyVariants(step, right));
  }
  const config = {
    extends: path.join(ROOT, 'tsconfig.base.json'),
    include: ['starters', 'right', path.join(ROOT, 'shared', 'types')],
  };
  writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify(config));

  const { code, output } = await runNode([
    createRequire(import.meta.url).resolve('typescript/bin/tsc'),
    '-p',
    dir,
  ]);
  return code === 0 ? undefined : output;
}
