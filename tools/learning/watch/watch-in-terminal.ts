import { display } from '@shared/workspace/steps';
import { formatResult, formatSummary } from '../check/format-verdict';
import type { Task } from '../../steps/tasks';
import { untilInterrupted } from '../../basics/until-interrupted';
import { CheckWatcher } from './check-watcher';

/** Prints each verdict as it comes, and explains the first failure after each save. */
export async function watchInTerminal(dir: string, tasks: Task[] | undefined): Promise<void> {
  const watcher = new CheckWatcher(dir, tasks);
  watcher.on('start', () => console.log(`\nChecking ${display(dir)}…\n`));
  watcher.on('result', (result) => {
    const isFirstFailure = [...watcher.results.values()].find(({ passed }) => !passed) === result;
    console.log(formatResult(dir, result, isFirstFailure));
  });
  watcher.on('end', () => {
    const results = watcher.tasks.map(({ id }) => watcher.results.get(id)!);
    console.log(
      `\n${formatSummary(dir, results, tasks === undefined)}\nWaiting for a save. Ctrl-C stops.`,
    );
  });

  void watcher.check();
  await untilInterrupted();
  await watcher.stop();
}
