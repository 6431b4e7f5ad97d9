import { progressListener } from './listener';
import type { Task } from '../../steps/tasks';
import { readProgress, updateProgress } from './progress';

/** Climbs to `rung`, or by one, and returns the rung that was reached. */
export function takeHint(task: Task, rung?: number): number {
  const seen = readProgress()[task.id]?.hints ?? 0;
  const reached = rung ?? Math.min(seen + 1, task.hints.length);
  updateProgress({ [task.id]: { hints: Math.max(seen, reached) } });
  if (reached > seen) progressListener?.onHint(task.id, reached);
  return reached;
}
