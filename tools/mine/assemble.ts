import { existsSync } from 'node:fs';
import path from 'node:path';
import { hash } from '@shared/harness/build-code';
import type { Project } from '@shared/harness/project';
import { listSteps, projectOf, STATE_DIR, stepOf } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { moduleGraph } from '../export/module-graph';
import { chooseModules, type ChosenModule } from './choose-modules';

/**
 * The project in `dir`, on a copy of the solutions in which the learner's passing `stack/` modules
 * replace the reference ones. Prints whose module is used where.
 */
export async function projectOnMyStack(dir: string): Promise<Project> {
  const own = stepOf(dir);
  const isSolution = dir === own.solutionDir;
  const modules: ChosenModule[] = [];
  for (const step of listSteps()) {
    if (step.number < own.number || (isSolution && step.number === own.number))
      modules.push(...(await chooseModules(step)));
  }

  const solutionsDir = writeCopy(modules);
  const project = projectOf(isSolution ? path.join(solutionsDir, own.name) : dir, solutionsDir);
  const used = moduleGraph(project).files;
  printOwners(modules.filter(({ file }) => used.has(path.join(solutionsDir, file))));
  return project;
}

/** The same files get the same folder, so that webpack's cache is of use the next time. */
function writeCopy(modules: ChosenModule[]): string {
  const files = modules.map(({ file, text }): [string, string] => [file, text]);
  const dir = path.join(STATE_DIR, 'mine', hash(files.flat()));
  writeFiles(
    dir,
    files.filter(([file]) => !existsSync(path.join(dir, file))),
  );
  return dir;
}

function printOwners(modules: ChosenModule[]): void {
  const lines = modules.flatMap(({ owner }) => (owner ? `  ${owner}` : []));
  console.log(
    lines.length > 0
      ? `The stack's modules that have tasks in them:\n${lines.join('\n')}\n`
      : 'No earlier task is part of this stack.\n',
  );
}
