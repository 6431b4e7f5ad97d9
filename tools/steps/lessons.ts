import { existsSync } from 'node:fs';
import path from 'node:path';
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
  return existsSync(file) ? readText(file) : '';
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
