import path from 'node:path';
import { ROOT } from '@shared/workspace/steps';
import { readText } from '../../steps/step-files';

export const STORY_FILE: string = path.join(ROOT, 'docs', 'story.json');

/** What a first visit to the book page costs in each solution. */
export const METRICS = {
  kilobytes: { title: 'JavaScript', unit: ' kB', digits: 0 },
  roundTrips: { title: 'Round trips', unit: '', digits: 0 },
  contentSeconds: { title: 'The book shows', unit: ' s', digits: 1 },
  reviewsSeconds: { title: 'The reviews show', unit: ' s', digits: 1 },
  interactiveSeconds: { title: 'Like works', unit: ' s', digits: 1 },
};

export type Metric = keyof typeof METRICS;
export type Visit = Record<Metric, number>;
export const METRIC_NAMES = Object.keys(METRICS) as Metric[];

export interface Story {
  version: 1;
  machine: string;
  steps: ({ number: string } & Visit)[];
}

export function readStory(): Story {
  return JSON.parse(readText(STORY_FILE)) as Story;
}

export function cellsOf(visit: Visit): string[] {
  return METRIC_NAMES.map((name) => visit[name].toFixed(METRICS[name].digits) + METRICS[name].unit);
}

/** A lesson with the story's figures in each table row that begins "| Step NN |". Keeps the widths. */
export function withFigures(lesson: string, { steps }: Story): string {
  return lesson.replace(
    /^(\| Step (\d\d) *)\|(.*)\|$/gm,
    (row, head: string, number, old: string) => {
      const visit = steps.find((step) => step.number === number);
      if (!visit) return row;
      const widths = old.split('|').map(({ length }) => length);
      const cells = cellsOf(visit).map((cell, index) => ` ${cell} `.padEnd(widths[index] ?? 0));
      return `${head}|${cells.join('|')}|`;
    },
  );
}
