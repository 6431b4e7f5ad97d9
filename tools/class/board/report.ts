import { stringify } from 'csv-stringify/sync';
import { median } from '../../basics/statistics';
import type { Classroom } from './classroom';
import type { TaskWork } from './learner';
import type { SyllabusTask } from './syllabus';

export interface TaskReport extends SyllabusTask {
  rows: (TaskWork & { name: string })[];
  /** By their own work. */
  passed: number;
  usedSolve: number;
  /** Of those who passed it in class, by their own work. */
  medianMs?: number;
  failedChecks: number;
  hints: number;
}

/** Every task that anyone has worked on, those who have left included. */
export function reportByTask({ syllabus, everyone }: Classroom, now: number): TaskReport[] {
  return syllabus
    .flatMap(({ tasks }) => tasks)
    .flatMap((task) => {
      const rows = everyone
        .flatMap((learner) => {
          const work = learner.tasks.get(task.id);
          return work ? { ...work, ms: learner.msOn(task.id, now), name: learner.record.name } : [];
        })
        .filter(({ state, ms, hints }) => state !== 'untouched' || hints > 0 || ms >= 1000);
      if (rows.length === 0) return [];

      const passed = rows.filter(({ state }) => state === 'passed');
      const times = passed.map(({ ms }) => ms).filter((ms) => ms >= 1000);
      return {
        ...task,
        rows,
        passed: passed.length,
        usedSolve: rows.filter(({ state }) => state === 'used-solve').length,
        medianMs: times.length > 0 ? median(times) : undefined,
        failedChecks: rows.reduce((sum, { failedChecks }) => sum + failedChecks, 0),
        hints: rows.reduce((sum, { hints }) => sum + hints, 0),
      };
    });
}

/** A row for each task and learner. */
export function reportAsCsv(report: TaskReport[]): string {
  const rows = report.flatMap(({ id, title, rows }) =>
    rows.map(({ name, state, ms, failedChecks, hints, test }) => [
      // With its title, or a spreadsheet would read "03.1" as a number or a date.
      `${id} ${title}`,
      name,
      state,
      Math.round(ms / 1000),
      failedChecks,
      hints,
      state === 'failed' ? test : '',
    ]),
  );
  const columns = ['task', 'learner', 'state', 'seconds', 'failed_checks', 'hints', 'failing_test'];
  // The BOM tells Excel that this is UTF-8. Quotes keep a name whole where ";" splits columns.
  return stringify([columns, ...rows], {
    bom: true,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: 'windows',
  });
}
