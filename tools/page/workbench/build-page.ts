import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { hash } from '@shared/harness/build-code';
import { buildOnce } from '@shared/harness/builder';
import { rename } from '@shared/harness/rename';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { finishedStep, listSteps, projectOf, ROOT, STATE_DIR } from '@shared/workspace/steps';
import { readStepFiles } from '../../steps/step-files';
import { UsageError } from '../../basics/usage-error';

/** Builds the page on the finished stack, for production, unless that has been done. Returns where. */
export async function buildPage(): Promise<string> {
  const sources = [
    import.meta.dirname,
    ...listSteps().map(({ solutionDir }) => solutionDir),
  ].flatMap((dir) => [...readStepFiles(dir).values()]);
  for (const file of ['../../class/protocol.ts', '../../learning/dev/browser/follow-news.mjs'])
    sources.push(readFileSync(new URL(file, import.meta.url), 'utf8'));
  const builds = path.join(STATE_DIR, 'page');
  const finished = path.join(
    builds,
    hash([...sources, readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8')]),
  );
  if (existsSync(finished)) return finished;

  console.log('Building the workshop page. This happens once…');
  const outDir = makeScratchDir('page');
  const project = {
    ...projectOf(finishedStep().solutionDir),
    appDir: path.join(import.meta.dirname, 'app'),
  };
  const [error] = (await buildOnce({ project, mode: 'production', outDir })).errors;
  if (error) {
    throw new UsageError(
      `The workshop page did not build: ${error.message}\n${error.file ?? ''}\nIt runs on the code in solutions/, so undo any change that you made there.`,
    );
  }

  mkdirSync(builds, { recursive: true });
  for (const old of readdirSync(builds)) removeScratch(path.join(builds, old));
  rename(outDir, finished);
  return finished;
}
