import { existsSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { measureScripts, totalBytes } from '@shared/test-kit/measure-scripts';
import { runAlone } from '@shared/test-kit/session';
import { listSteps, ROOT, type Step } from '@shared/workspace/steps';
import { readText } from '../steps/step-files';
import { readTasks } from '../steps/tasks';
import { starterOf } from '../steps/variants';
import { renderMarkdown } from '../workbench/render-markdown';

const squeeze = (code: string): string => code.replace(/\s+/g, '');

/** Checks a lesson's tasks, file names, links, code samples and sizes against the code. */
export async function lessonFaults(step: Step): Promise<string[]> {
  const lesson = readText(path.join(step.exerciseDir, 'README.md'));
  const prose = lesson.replace(/\s+/g, ' ');
  const starter = starterOf(step);
  const faults = readTasks(step)
    .filter(({ id, title }) => !prose.includes(`**${id} ${title}.**`))
    .map(({ id, title }) => `It does not introduce "${id} ${title}".`);
  if (!renderMarkdown(lesson, '').includes('<svg'))
    faults.push('It has no diagram that the workshop page can draw.');

  void marked.walkTokens(marked.lexer(lesson), (token) => {
    if (
      token.type === 'codespan' &&
      /^(app|stack|solutions)\/\S+\.tsx?$/.test(token.text as string)
    ) {
      if (!starter.has(token.text as string) && !existsSync(path.join(ROOT, token.text as string)))
        faults.push(`There is no file ${token.text}.`);
    }
    if (
      token.type === 'link' &&
      !/^https:/.test(token.href as string) &&
      !existsSync(path.join(step.exerciseDir, token.href as string))
    ) {
      faults.push(`The link to ${token.href} leads nowhere.`);
    }
    if (token.type === 'code' && /^tsx?\b/.test(String(token.lang))) {
      const file = String(token.lang).split(' ')[1] ?? '(name it after the language)';
      if (!squeeze(starter.get(file) ?? '').includes(squeeze(token.text as string)))
        faults.push(`A code sample is not in ${file}.`);
    }
  });

  for (const [claim, number, kilobytes] of prose.matchAll(/solution (\d\d) needs (\d+) kB/gi)) {
    const measured = await kilobytesOf(listSteps().find((each) => each.number === number)!);
    if (!(Math.abs(measured - Number(kilobytes)) < 1.5))
      faults.push(`It says "${claim}", and that is now ${measured.toFixed(1)} kB.`);
  }
  return faults;
}

async function kilobytesOf({ solutionDir }: Step): Promise<number> {
  let kilobytes = NaN;
  await runAlone(solutionDir, async ({ start }) => {
    kilobytes = totalBytes(await measureScripts(await start({ mode: 'production' }))) / 1000;
  });
  return kilobytes;
}
