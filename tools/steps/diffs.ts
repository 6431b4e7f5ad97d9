import path from 'node:path';
import { structuredPatch } from 'diff';
import { listSteps, type Step } from '@shared/workspace/steps';
import { isPractice } from './practice';
import { regionBodies, removeMarkers } from './regions';
import { differingFiles, readStepFiles, type Files } from './step-files';
import type { Task } from './tasks';

export interface FileDiff {
  file: string;
  /** Each begins with a space, `-`, `+`, or `@` for the head of a hunk. */
  lines: string[];
}

/** From the learner's code to the solution. With a task, only its regions, so nothing else is given away. */
export function diffToSolution(step: Step, task?: Task): FileDiff[] {
  const [mine, solution] = [readStepFiles(step.exerciseDir), readStepFiles(step.solutionDir)];
  if (!task || isPractice(step)) return diffFiles(mine, solution);

  const files = [...solution.keys()].filter(
    (file) => regionBodies(solution.get(file)!, task.number).length > 0,
  );
  // If the learner's markers are gone, their whole file stands in for the region.
  const narrow = (all: Files): Files =>
    new Map(
      files.map((file) => {
        const text = all.get(file) ?? '';
        return [file, `${regionBodies(text, task.number).join('\n\n') || text}\n`];
      }),
    );
  return diffFiles(narrow(mine), narrow(solution));
}

/** What a step's solution adds or rewrites: each file against the last earlier one of its name. */
export function diffToPreviousStep(step: Step): FileDiff[] {
  const clean = (dir: string): [string, string][] =>
    [...readStepFiles(dir)].map(([file, text]) => [file, removeMarkers(text)]);
  const own = new Map(clean(step.solutionDir));
  const withoutExtension = (file: string): string => file.slice(0, -path.extname(file).length);
  const earlier = new Map(
    listSteps()
      .filter(({ number }) => number < step.number)
      .flatMap(({ solutionDir }) => clean(solutionDir))
      .map(([file, text]) => [withoutExtension(file), text]),
  );
  return diffFiles(
    new Map([...own.keys()].map((file) => [file, earlier.get(withoutExtension(file)) ?? ''])),
    own,
  );
}

function diffFiles(from: Files, to: Files): FileDiff[] {
  return differingFiles(from, to).map((file) => {
    const { hunks } = structuredPatch(
      file,
      file,
      from.get(file) ?? '',
      to.get(file) ?? '',
      '',
      '',
      { context: 3 },
    );
    return {
      file,
      lines: hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]),
    };
  });
}
