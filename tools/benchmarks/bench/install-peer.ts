import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { remove } from '@shared/workspace/remove.mjs';
import { writeFiles } from '@shared/workspace/write-files';
import { findNpm } from '../../install/setup/find-npm.mjs';
import { readText, type Files } from '../../steps/step-files';
import { UsageError } from '../../basics/usage-error';
import { runNode } from '../../basics/run-node';

/** Makes `dir` hold just these files, and whatever packages it already has. */
export function replaceFiles(dir: string, files: Files): void {
  for (const name of existsSync(dir) ? readdirSync(dir) : [])
    if (name !== 'node_modules') remove(path.join(dir, name));
  writeFiles(dir, files);
}

/** The one part of the benchmark that needs a network, and only the first time. */
export async function installPeer(dir: string, files: Files): Promise<void> {
  replaceFiles(dir, files);
  const receipt = 'node_modules/.installed-for.json';
  const wanted = files.get('package.json')!;
  if (existsSync(path.join(dir, receipt)) && readText(path.join(dir, receipt)) === wanted) return;

  const { code, output } = await runNode(
    [findNpm(), 'install', '--no-audit', '--no-fund'],
    {},
    dir,
  );
  if (code !== 0) throw new UsageError(`Could not install the packages in ${dir}:\n${output}`);
  writeFiles(dir, [[receipt, wanted]]);
}
