// A step's slides are cut from its lesson and its instructor notes, so they cannot drift from them.
import { marked, type Token } from 'marked';
import type { Step } from '@shared/workspace/steps';
import { readInstructorNotes } from '../../steps/instructor-notes';
import { questionIn, readLesson } from '../../steps/lessons';
import { isPractice } from '../../steps/practice';
import { splitSections, type Section } from '../../steps/sections';
import { readTasks } from '../../steps/tasks';

/** All in Markdown. */
export interface Slide {
  heading: string;
  body: string;
  /** Appears on the next key press. */
  answer?: string;
  notes: string;
}

/** About what fits below a heading. */
const LINES_PER_SLIDE = 12;
const CHARACTERS_PER_LINE = 68;

const bullets = (items: string[]): string =>
  items.map((item) => `- ${item.replace(/\s+/g, ' ')}`).join('\n');

export function slidesOf(step: Step): Slide[] {
  const { aim, demonstrate, stuck, questions } = readInstructorNotes(step);
  const tokens = marked.lexer(readLesson(step));
  const [title, intro] = tokens.filter(({ type }) => type !== 'space');
  const notes = {
    beforeTasks: `${aim}\n\nDemonstrate:\n\n${bullets(demonstrate)}`,
    tasks: `Where people get stuck:\n\n${bullets([...stuck].map(([id, note]) => `**${id}** ${note}`))}`,
    afterTasks: `Questions to ask:\n\n${bullets(questions)}`,
  };
  const taskList = bullets(readTasks(step).map(({ id, title }) => `**${id}** ${title}`));

  const slides: Slide[] = [
    {
      heading: title?.raw.replace(/^#+/, '').trim() ?? step.name,
      body: intro?.type === 'paragraph' ? intro.raw : '',
      notes: notes.beforeTasks,
    },
  ];
  let isAfterTasks = false;
  for (const section of splitSections(tokens)) {
    if (section.heading === 'Tasks') {
      // Learners read the tasks on their own screens. Only a brief is gone through together.
      const shown = cutSection(section, notes.tasks).filter(
        ({ answer }) => answer || isPractice(step),
      );
      const body = `${taskList}\n\n\`npx nx test exercise-${step.number}\``;
      slides.push(...shown, { heading: 'Your turn', body, notes: notes.tasks });
      isAfterTasks = true;
    } else if (section.heading !== 'Check') {
      slides.push(...cutSection(section, isAfterTasks ? notes.afterTasks : notes.beforeTasks));
    }
  }
  return [...slides, { heading: 'To talk about', body: bullets(questions), notes: aim }];
}

/** Fills each slide with whole blocks. A diagram or a question gets one to itself. */
export function cutSection({ heading, tokens }: Section, notes: string): Slide[] {
  const slides: Slide[] = [];
  let linesLeft = 0;
  let question: Slide | undefined;

  for (const token of tokens.flatMap(blocksOf)) {
    if (token.type === 'html') {
      const asked = questionIn(token.raw);
      question = asked ? { heading: asked, body: '', answer: '', notes } : undefined;
      slides.push(...(question ? [question] : []));
      linesLeft = 0;
    } else if (question) {
      question.answer += `${token.raw}\n\n`;
      question.notes = question.answer!;
    } else {
      if (linesOf(token) > linesLeft) {
        slides.push({ heading, body: '', notes });
        linesLeft = LINES_PER_SLIDE;
      }
      slides.at(-1)!.body += `${token.raw.trim()}\n\n`;
      linesLeft -= linesOf(token);
    }
  }
  return slides;
}

/** A list can be cut between its items. */
function blocksOf(token: Token): Token[] {
  if (token.type === 'space' || token.raw.startsWith('Next: ')) return [];
  return token.type === 'list' ? (token.items as Token[]) : [token];
}

function linesOf({ type, raw }: Token): number {
  if (raw.startsWith('```mermaid')) return LINES_PER_SLIDE;
  if (type === 'code' || type === 'table')
    return raw.trim().split('\n').length * (type === 'code' ? 0.8 : 1);
  return Math.ceil(raw.replace(/\]\(.*?\)/g, '').length / CHARACTERS_PER_LINE) + 0.7;
}
