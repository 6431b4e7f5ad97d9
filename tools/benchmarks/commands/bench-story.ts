import path from 'node:path';
import { launchBrowser } from '@shared/test-kit/browser';
import { finishedStep, listSteps } from '@shared/workspace/steps';
import { describeMachine } from '../bench/results';
import { parseFlags } from '../../basics/flags';
import { writeAtomically } from '../../learning/progress/json-store';
import { readLesson } from '../../steps/lessons';
import { drawChart } from '../story/chart';
import { measureStep } from '../story/measure-step';
import { cellsOf, METRICS, STORY_FILE, withFigures, type Story } from '../story/story';
import { requireBrowser } from '../../basics/require-browser';

/** Visits every solution's book page in a throttled browser. */
export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args, [], ['write']);
  requireBrowser();
  const story: Story = { version: 1, machine: describeMachine(), steps: [] };
  const print = (cells: string[]): void =>
    console.log(
      cells
        .map((cell, index) => cell.padEnd(index === 0 ? 6 : 18))
        .join('')
        .trimEnd(),
    );

  print(['Step', ...Object.values(METRICS).map(({ title }) => title)]);
  const browser = await launchBrowser();
  try {
    for (const step of listSteps().filter(({ number }) => number <= finishedStep().number)) {
      const visit = await measureStep(step, browser);
      story.steps.push({ number: step.number, ...visit });
      print([step.number, ...cellsOf(visit)]);
    }
  } finally {
    await browser.close();
  }
  if (values.write !== undefined) publish(story);
  return 0;
}

function publish(story: Story): void {
  writeAtomically(STORY_FILE, `${JSON.stringify(story, null, 2)}\n`);
  writeAtomically(STORY_FILE.replace(/json$/, 'svg'), drawChart(story));
  for (const step of listSteps()) {
    const lesson = withFigures(readLesson(step), story);
    if (lesson !== readLesson(step))
      writeAtomically(path.join(step.exerciseDir, 'README.md'), lesson);
  }
  console.log(
    '\nWrote docs/story.json, docs/story.svg and the tables in the lessons. Reread the text beside them.',
  );
}
