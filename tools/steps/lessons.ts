import path from 'node:path';
import { unlessMissing } from '@shared/harness/source-files';
import type { Step } from '@shared/workspace/steps';
import { readText } from './step-files';

export interface Question {
  /** Such as "05-2": the step, and the question's place in its lesson. */
  id: string;
  /** In Markdown. */
  text: string;
}

/** Empty if the learner has deleted it. */
export function readLesson(step: Step): string {
  const file = path.join(step.exerciseDir, 'README.md');
  return unlessMissing(() => readText(file)) ?? '';
}

/** A lesson that was emptied is as good as deleted. */
export function hasLesson(step: Step): boolean {
  return readLesson(step).trim() !== '';
}

/** The lesson, or else what to do about its absence. */
export function lessonToShow(step: Step): string {
  if (hasLesson(step)) return readLesson(step);
  return `# ${step.number} · The lesson is missing\n\n\`npx nx run exercise-${step.number}:reset --lesson\` brings it back, and leaves your code alone.\n`;
}

export function titleOf(step: Step): string {
  return /^# \d\d · (.+)/.exec(readLesson(step))?.[1] ?? step.name;
}

/** The question, if this piece of a lesson opens a predict-then-see block. */
export function questionIn(html: string): string | undefined {
  return /^<details><summary>(.*)<\/summary>\s*$/s.exec(html)?.[1];
}

export function readQuestions(step: Step): Question[] {
  return readLesson(step)
    .split('\n\n')
    .flatMap((block) => questionIn(block) ?? [])
    .map((text, index) => ({ id: `${step.number}-${index + 1}`, text }));
}
