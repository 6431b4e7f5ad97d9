import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { startVitest, type TestCase, type TestSuite } from 'vitest/node';
import { newLoopReportFile, takeLoopReport } from '@shared/harness/child';
import { encodingProblem, explain, type Problem } from '@shared/harness/problem';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import type { BuildChoice } from '@shared/test-kit/resources';
import type { Failure } from '@shared/test-kit/session';
import type { Standby } from '@shared/test-kit/standby';
import { display, ROOT, stepOf } from '@shared/workspace/steps';
import { readStepBytes } from '../../steps/step-files';
import { readTasks, type Task } from '../../steps/tasks';
import { baseConfig } from './vitest-base';

export interface TaskResult extends Pick<Task, 'id' | 'number' | 'title'> {
  passed: boolean;
  /** The title of the test that failed. */
  test?: string;
  failure?: Failure;
  builds: BuildChoice[];
}

export interface Selection {
  tasks?: Task[];
  /** Only the test with this title. */
  test?: string;
  buildService?: string;
}

/** For watch mode. */
export interface Watching {
  standby?: Standby;
  /** Hears of each task as soon as its tests are over. */
  onResult?: (result: TaskResult) => void;
}

/** Runs a step's tests against `dir`. */
export async function checkStep(
  dir: string,
  options: Selection & Watching = {},
): Promise<TaskResult[]> {
  const tasks = options.tasks ?? readTasks(stepOf(dir));
  // A check on standby is not for the files as they are now.
  const unreadable = options.standby ? undefined : findUnreadableFile(dir);
  const { tests, problem } = unreadable
    ? { tests: [], problem: unreadable }
    : await runVitest(dir, tasks, options);
  return tasks.map((task) => resultOf(task, tests, problem));
}

/** A task passes only if its tests ran and none failed. */
export function resultOf(
  { id, number, title }: Task,
  tests: TestCase[],
  problem?: Problem,
): TaskResult {
  const own = tests.filter((test) => test.fullName.startsWith(id));
  const states = own.map((test) => test.result().state);
  const task = { id, number, title, builds: own.flatMap((test) => test.meta().builds ?? []) };

  const failed = own[states.indexOf('failed')];
  if (failed) {
    const failure = failed.meta().failure ?? {
      kind: 'broken',
      message: failed.result().errors?.[0]?.message ?? '',
    };
    return { ...task, passed: false, test: failed.name, failure };
  }
  if (!problem && states.includes('passed') && !states.includes('pending'))
    return { ...task, passed: true };
  return {
    ...task,
    passed: false,
    failure: { kind: 'broken', message: 'Its tests could not finish.', problem },
  };
}

export function findUnreadableFile(dir: string): Problem | undefined {
  return readStepBytes(dir)
    .map(([file, bytes]) => encodingProblem(display(path.join(dir, file)), bytes))
    .find(Boolean);
}

async function runVitest(
  dir: string,
  tasks: Task[],
  { test: title = '', standby, buildService, onResult }: Selection & Watching,
): Promise<{ tests: TestCase[]; problem?: Problem }> {
  function onTestSuiteResult(suite: TestSuite): void {
    const task = tasks.find(({ id }) => id === suite.name);
    if (task) onResult?.(resultOf(task, [...suite.children.allTests()]));
  }
  const reportFile = newLoopReportFile();
  const scratch = makeScratchDir('check');
  const escape = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

  const vitest = await startVitest(
    'test',
    [],
    {
      config: false,
      root: ROOT,
      watch: false,
      silent: true,
      include: [`solutions/${stepOf(dir).name}/tests/tasks.test.ts`],
      testNamePattern: `^(${tasks.map(({ id }) => escape(id)).join('|')}) ${escape(title)}`,
      provide: { stepDir: dir, standby, buildService },
      env: { WORKSHOP_LOOP_REPORT: reportFile, WORKSHOP_SCRATCH: scratch },
      setupFiles: [fileURLToPath(new URL('./test-process.ts', import.meta.url))],
      reporters: [{ onTestSuiteResult }],
      cache: false,
    },
    baseConfig,
  );
  await vitest.close();
  removeScratch(scratch);

  const modules = vitest.state.getTestModules();
  const tests = modules.flatMap((module) => [...module.children.allTests()]);
  const loop = takeLoopReport(reportFile, 'code that a test called');
  // Vitest compiles without keeping lines, so of a loop only the file can be trusted.
  if (loop)
    return {
      tests,
      problem: {
        message: loop.message,
        place: explain(loop, { root: ROOT, outDir: scratch }).place?.replace(/:\d+$/, ''),
      },
    };

  const [error] = [
    ...modules.flatMap((module) => module.errors()),
    ...(vitest.state.getUnhandledErrors() as Error[]),
  ];
  return { tests, problem: error && explain(error, { root: ROOT, outDir: scratch }) };
}
