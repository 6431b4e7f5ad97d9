// A step's slides are cut from its lesson and its instructor notes, so they cannot drift from them.
import { marked, type Token } from 'marked';
import type { Step } from '@shared/workspace/steps';
import { readInstructorNotes } from '../steps/instructor-notes';
import { questionIn, readLesson } from '../steps/lessons';
import { listItems, splitSections, type Section } from '../steps/sections';
import { readTasks } from '../steps/tasks';

/** All in Markdown. */
export interface Slide {
  heading: string;
  body: string;
  /** Appears on the next key press. */
  answer?: string;
  notes: string;
}

const POINTS_PER_SLIDE = 4;
/** This much prose fits on a slide as it is. */
const WHOLE_LENGTH = 480;

const bullets = (items: string[]): string =>
  items.map((item) => `- ${item.replace(/\s+/g, ' ')}`).join('\n');

export function slidesOf(step: Step): Slide[] {
  const { aim, demonstrate, stuck, questions } = readInstructorNotes(step);
  const tokens = marked.lexer(readLesson(step));
  const [title, intro] = tokens.filter(({ type }) => type !== 'space');

  const taskList: Slide = {
    heading: 'Your turn',
    body: `${bullets(readTasks(step).map(({ id, title }) => `**${id}** ${title}`))}\n\n\`npx nx test exercise-${step.number}\``,
    notes: `Where people get stuck:\n\n${bullets([...stuck].map(([id, note]) => `**${id}** ${note}`))}`,
  };
  return [
    {
      heading: title?.raw.replace(/^#+/, '').trim() ?? step.name,
      body: intro?.type === 'paragraph' ? intro.raw : '',
      notes: `${aim}\n\nDemonstrate (press D on the slides):\n\n${bullets(demonstrate)}`,
    },
    ...splitSections(tokens).flatMap((section) => {
      const slides = cutSection(section);
      // Learners read the tasks on their own screens, so the room needs only the questions.
      if (section.heading === 'Tasks') return [...slides.filter(({ answer }) => answer), taskList];
      return section.heading === 'Check' ? [] : slides;
    }),
    { heading: 'To talk about', body: bullets(questions), notes: aim },
  ];
}

/** A diagram, a sample or a question gets a slide. Prose goes to the notes, and leaves a point behind. */
function cutSection({ heading, tokens }: Section): Slide[] {
  const slides: Slide[] = [];
  const passages: string[] = [];
  let question: Slide | undefined;
  let command = '';
  const first = tokens.find(({ type }) => type !== 'space');

  function endPoints(): void {
    while (passages.length > 0) {
      const some = passages.splice(0, POINTS_PER_SLIDE);
      const notes = some.join('\n\n');
      const points = notes.length <= WHOLE_LENGTH ? some : some.map(opening);
      slides.push({ heading, body: `${command}\n\n${bullets(points)}`, notes });
      command = '';
    }
  }
  function take(token: Token): void {
    const asked = token.type === 'html' ? questionIn(token.raw) : undefined;
    if (asked) {
      endPoints();
      slides.push((question = { heading: asked, body: '', answer: '', notes: '' }));
    } else if (token.type === 'html') question = undefined;
    else if (question) question.notes = question.answer += token.raw;
    else if (token.type === 'list') passages.push(...listItems([token]));
    else if (token.type === 'paragraph' && !token.raw.startsWith('Next:')) passages.push(token.raw);
    // A command that opens a section stays with the text that says what to look at.
    else if (token === first && token.type === 'code' && token.lang === 'sh') command = token.raw;
    else if (token.type === 'code' || token.type === 'table') {
      const lead = passages.at(-1)?.trim().endsWith(':') ? passages.pop()! : '';
      const notes = lead || (passages.at(-1) ?? '');
      endPoints();
      slides.push({ heading, body: `${opening(lead)}\n\n${token.raw}`, notes });
    }
  }
  tokens.forEach(take);
  endPoints();
  return command ? [{ heading, body: command, notes: '' }, ...slides] : slides;
}

/** The first sentences of a passage: as few as say something. Never cuts inside code or emphasis. */
export function opening(passage: string): string {
  const text = passage.replace(/\s+/g, ' ').trim();
  const isOpen = (part: string): boolean =>
    ['`', '**', '"'].some((mark) => part.split(mark).length % 2 === 0);
  const ends = [...text.matchAll(/[.?!]["*]* /g)].map((match) => match.index + match[0].length - 1);
  return text.slice(
    0,
    ends.find((end) => end >= 70 && !isOpen(text.slice(0, end))),
  );
}
