import { listSteps } from '@shared/workspace/steps';
import { readInstructorNotes } from '../../steps/instructor-notes';
import { readQuestions, titleOf, type Question } from '../../steps/lessons';
import { readTasks } from '../../steps/tasks';

export interface SyllabusTask {
  id: string;
  title: string;
  /** Where people get stuck on it, in Markdown. */
  note?: string;
}

export interface SyllabusStep {
  number: string;
  title: string;
  tasks: SyllabusTask[];
  questions: Question[];
}

/** All that the board knows of the workspace. It is read once, and no request reads a file. */
export function readSyllabus(): SyllabusStep[] {
  return listSteps().map((step) => {
    const { stuck } = readInstructorNotes(step);
    return {
      number: step.number,
      title: titleOf(step),
      tasks: readTasks(step).map(({ id, title }) => ({ id, title, note: stuck.get(id) })),
      questions: readQuestions(step),
    };
  });
}
