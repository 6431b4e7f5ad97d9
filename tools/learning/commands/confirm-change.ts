import { display, type Step } from '@shared/workspace/steps';
import { ask } from '../../basics/ask';
import { planOf, type Change } from '../backups/changes';
import { changedFiles } from '../backups/exercise-files';
import { bringBackLesson } from '../backups/lost-lesson';
import { changedTasks, changesFiles, followPlan, type Plan } from '../backups/plan';
import { progressListener } from '../progress/listener';
import { hasLesson } from '../../steps/lessons';

export interface Proposal {
  /** Such as "reset --task=2". */
  name: string;
  /** The Nx project whose `restore` undoes it. */
  project: string;
  plan: () => Plan;
}

export function confirmAndCarryOut(change: Change, hasSaidYes: boolean): Promise<number> {
  const project = `exercise-${change.step.number}`;
  return confirmAndFollow({ name: change.name, project, plan: () => planOf(change) }, hasSaidYes);
}

/** Says what would change, asks, and does it. Resolves to the exit code. */
export async function confirmAndFollow(proposal: Proposal, hasSaidYes: boolean): Promise<number> {
  const plan = proposal.plan();
  const steps = plan.exercises.map(({ step }) => step);
  if (!changesFiles(plan) && changedTasks(plan).length === 0) {
    if (steps.every(hasLesson)) console.log('There is nothing to change.');
    return bringBackLessons(steps);
  }

  console.log(`${describe(proposal.name, plan).join('\n')}\n`);
  if (!hasSaidYes && !(await agrees())) {
    console.log('Nothing was changed.');
    return 1;
  }
  // Planned again, because the learner may have saved a file while the question was open.
  const backup = followPlan(proposal.plan());
  const exitCode = bringBackLessons(steps);
  console.log(
    backup
      ? `Done. To undo it: npx nx run ${proposal.project}:restore --backup=${backup.number}`
      : 'Done. No code, tick or hint was replaced, so no backup was needed.',
  );
  return exitCode;
}

/** This replaces nothing, so it needs no question. Returns the exit code. */
export function bringBackLessons(steps: Step[]): number {
  const outcomes = steps.flatMap((step) => bringBackLesson(step) ?? []);
  for (const { message } of outcomes) console.log(message);
  return outcomes.every(({ isBack }) => isBack) ? 0 : 1;
}

function describe(name: string, plan: Plan): string[] {
  const lines = plan.exercises.flatMap(({ step, before, after }) => {
    const files = changedFiles(before, after).map((file) => `  ${file}`);
    return files.length > 0
      ? [`${name} changes these files in ${display(step.exerciseDir)}:`, ...files]
      : [];
  });
  const tasks = changedTasks(plan);
  if (tasks.length === 0) return lines;

  const verb = tasks.some((id) => plan.records.after[id]) ? 'changes' : 'clears';
  lines.push(`${name} ${verb} the verdicts and hints of ${tasks.join(', ')}.`);
  const warning = progressListener?.warningBeforeReplacing();
  if (warning) lines.push(warning);
  return lines;
}

async function agrees(): Promise<boolean> {
  const answer = await ask(
    'Your version is backed up first. Go ahead? [y/N] ',
    'There is no terminal to ask in, so nothing was changed. Add --yes to go ahead.',
  );
  return /^y(es)?$/i.test(answer);
}
