import { marked } from 'marked';
import type { Step } from '@shared/workspace/steps';
import { readLesson } from '../../steps/lessons';
import { readTasks } from '../../steps/tasks';
import { starterOf } from '../../steps/variants';
import { readStory, withFigures } from '../../benchmarks/story/story';
import { renderMarkdown } from '../../page/workbench/render-markdown';

const squeeze = (code: string): string => code.replace(/\s+/g, '');

/** Checks a lesson's tasks, file names, code samples and figures against the code. */
export function lessonFaults(step: Step): string[] {
  const lesson = readLesson(step);
  const prose = lesson.replace(/\s+/g, ' ');
  const starter = starterOf(step);
  const faults = readTasks(step)
    .filter(({ id, title }) => !prose.includes(`**${id} ${title}.**`))
    .map(({ id, title }) => `It does not introduce "${id} ${title}".`);
  if (!renderMarkdown(lesson, '').includes('<svg'))
    faults.push('It has no diagram that the workshop page can draw.');

  void marked.walkTokens(marked.lexer(lesson), (token) => {
    const isOwnFile =
      token.type === 'codespan' && /^(app|stack)\/\S+\.tsx?$/.test(token.text as string);
    if (isOwnFile && !starter.has(token.text as string))
      faults.push(`There is no file ${token.text}.`);
    if (token.type === 'code' && /^tsx?\b/.test(String(token.lang))) {
      const file = String(token.lang).split(' ')[1] ?? '(name it after the language)';
      if (!squeeze(starter.get(file) ?? '').includes(squeeze(token.text as string)))
        faults.push(`A code sample is not in ${file}.`);
    }
  });

  if (withFigures(lesson, readStory()) !== lesson)
    faults.push('Its table does not have the figures of docs/story.json.');
  return faults;
}
