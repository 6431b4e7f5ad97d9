import path from 'node:path';
import type { Step } from '@shared/workspace/steps';
import { listItems, readSections } from './sections';
import { readText } from './step-files';

/** All in Markdown. */
export interface InstructorNotes {
  /** How long to allow, and what the step is for. */
  aim: string;
  demonstrate: string[];
  /** Where people get stuck, by task id. */
  stuck: Map<string, string>;
  questions: string[];
}

export function readInstructorNotes(step: Step): InstructorNotes {
  const file = path.join(step.solutionDir, 'instructor.md');
  const sections = readSections(file);
  const under = (title: string): string[] =>
    listItems(sections.find(({ heading }) => heading === title)?.tokens ?? []);

  const stuck = new Map<string, string>();
  for (const item of under('Where people get stuck')) {
    const [, id, note] = /^\*\*(\d\d\.\d)\*\* (.+)/s.exec(item) ?? [];
    if (id) stuck.set(id, [stuck.get(id), note].join(' ').trim());
  }
  return {
    aim: /^# .*\n([^]*?)^## /m.exec(readText(file))?.[1]?.trim() ?? '',
    demonstrate: under('Demonstrate'),
    stuck,
    questions: under('Questions to ask'),
  };
}
