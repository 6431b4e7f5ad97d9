import { existsSync } from 'node:fs';
import path from 'node:path';
import { hash } from '@shared/harness/build-code';
import type { Project } from '@shared/harness/project';
import {
  display,
  listSteps,
  projectOf,
  STATE_DIR,
  stepOf,
  type Step,
} from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { requireBrowser } from '../commands/require-browser';
import { moduleGraph } from '../export/module-graph';
import { checkAndRecord } from '../progress/check-and-record';
import { fingerprintOf, readProgress } from '../progress/progress';
import { findRegions } from '../steps/regions';
import { differingFiles, readStepFiles, type Files } from '../steps/step-files';
import { readTasks } from '../steps/tasks';
import { starterOf } from '../steps/variants';

/**
 * The project in `dir`, on a copy of the solutions in which the learner's passing `stack/` modules
 * replace the reference ones. Prints whose module is used where.
 */
export async function projectOnMyStack(dir: string): Promise<Project> {
  const own = stepOf(dir);
  const isSolution = dir === own.solutionDir;
  const files: Files = new Map();
  const owners = new Map<string, string>();

  for (const step of listSteps().filter(
    ({ number }) => number < own.number || (isSolution && number === own.number),
  )) {
    const reference = readStepFiles(step.solutionDir);
    const mine = readStepFiles(step.exerciseDir);
    const starter = starterOf(step);
    const changed = differingFiles(mine, starter).filter(
      (file) => file.startsWith('stack/') && mine.has(file),
    );
    const failing = await failingTasks(step, changed.length > 0);

    for (const file of new Set([...reference.keys(), ...changed])) {
      const tasks = findRegions(reference.get(file)?.split('\n') ?? []).map(
        ({ task }) => `${step.number}.${task}`,
      );
      const unsolved = tasks.find((id) => failing.includes(id));
      // An edit outside any task is vouched for only by the whole step passing.
      const isVouchedFor =
        tasks.length > 0 || !reference.has(file) ? !unsolved : failing.length === 0;
      const isMine = changed.includes(file) && isVouchedFor;

      files.set(`${step.name}/${file}`, (isMine ? mine : reference).get(file)!);
      if (isMine)
        owners.set(`${step.name}/${file}`, `yours      ${display(step.exerciseDir)}/${file}`);
      else if (unsolved && file.startsWith('stack/'))
        owners.set(
          `${step.name}/${file}`,
          `reference  ${display(step.solutionDir)}/${file} (${unsolved} does not pass yet)`,
        );
    }
  }

  const solutionsDir = path.join(STATE_DIR, 'mine', hash([JSON.stringify([...files])]));
  writeFiles(
    solutionsDir,
    [...files].filter(([file]) => !existsSync(path.join(solutionsDir, file))),
  );
  const project = projectOf(isSolution ? path.join(solutionsDir, own.name) : dir, solutionsDir);

  const used = moduleGraph(project).files;
  const lines = [...owners]
    .filter(([file]) => used.has(path.join(solutionsDir, file)))
    .map(([, line]) => `  ${line}`);
  console.log(
    lines.length > 0
      ? `The stack's modules that have tasks in them:\n${lines.join('\n')}\n`
      : 'No earlier task is part of this stack.\n',
  );
  return project;
}

/** Uses the last verdicts if the exercise has not changed since, and otherwise runs its tests. */
async function failingTasks(step: Step, isStarted: boolean): Promise<string[]> {
  const ids = readTasks(step).map(({ id }) => id);
  if (!isStarted) return ids;

  const fingerprint = fingerprintOf(step);
  if (ids.some((id) => readProgress()[id]?.fingerprint !== fingerprint)) {
    requireBrowser();
    console.log(`Checking your answers in ${display(step.exerciseDir)}…`);
    await checkAndRecord(step.exerciseDir);
  }
  const progress = readProgress();
  return ids.filter((id) => !progress[id]?.passed);
}
