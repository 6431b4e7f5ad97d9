// What an instructor would otherwise have to walk the room to learn.
import type { Learner } from './learner';

export interface Tally<Item> {
  item: Item;
  count: number;
}

/** The commonest first. Items with the same key are one. */
export function tally<Item>(items: Item[], keyOf: (item: Item) => string): Tally<Item>[] {
  const tallies = new Map<string, Tally<Item>>();
  for (const item of items) {
    const entry = tallies.get(keyOf(item)) ?? { item, count: 0 };
    tallies.set(keyOf(item), { ...entry, count: entry.count + 1 });
  }
  return [...tallies.values()].sort((a, b) => b.count - a.count);
}

export function longestOnOneTask(
  learners: Learner[],
  now: number,
): { learner: Learner; task: string; ms: number }[] {
  return learners
    .flatMap((learner) => {
      const task = learner.currentTask;
      return task ? { learner, task, ms: learner.msOn(task, now) } : [];
    })
    .sort((a, b) => b.ms - a.ms);
}

/** Each learner counts once, for their current task: later ones often fail because of it. */
export function failingTests(learners: Learner[]): Tally<{ task: string; test?: string }>[] {
  const failures = learners.flatMap(({ currentTask: task = '', tasks }) => {
    const work = tasks.get(task);
    return work?.state === 'failed' ? { task, test: work.test } : [];
  });
  return tally(failures, ({ task, test }) => `${task} ${test}`);
}

export function raisedHands(learners: Learner[]): Learner[] {
  return learners
    .filter(({ handRaisedAt }) => handRaisedAt !== undefined)
    .sort((a, b) => a.handRaisedAt! - b.handRaisedAt!);
}

export function answersTo(question: string, learners: Learner[]): Tally<string>[] {
  const answers = learners.flatMap(({ answers }) => answers.get(question) || []);
  return tally(answers, (answer) => answer.toLowerCase().replace(/[.!\s]+$/, ''));
}
