import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import type { Step } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { seconds } from '../bench/stopwatch';
import type { TaskResult } from '../check/check-step';
import { parseFlags } from '../flags';
import { median } from '../statistics';
import { chosenSteps } from '../steps/chosen-steps';
import { readStepFiles } from '../steps/step-files';
import { readTasks } from '../steps/tasks';
import { applyVariants, readVariants } from '../steps/variants';
import { runNode } from '../run-node';
import { CheckWatcher } from '../watch/check-watcher';

/** Times a cold `nx test` against watch mode, in which a learner saves each right answer in turn. */
export async function run(args: string[]): Promise<number> {
  const steps = chosenSteps(parseFlags(args, ['step']).values.step ?? '01,03,07');
  const scratch = makeScratchDir('bench');
  process.env.WORKSHOP_CACHE = path.join(scratch, 'cache');

  for (const step of steps) {
    const cold = await seconds(async () => {
      const nx = createRequire(import.meta.url).resolve('nx/bin/nx.js');
      const { code, output } = await runNode([nx, 'test', `solution-${step.number}`]);
      if (code !== 0) throw new Error(output);
    });
    const times = await timeEachAnswer(step, path.join(scratch, step.name));
    console.log(
      `Step ${step.number}: cold ${cold.toFixed(1)} s; watch ${times.map((time) => time.toFixed(1)).join(', ')} s; median ${Math.round((100 * median(times)) / cold)}% of cold`,
    );
  }
  removeScratch(scratch);
  return 0;
}

async function timeEachAnswer(step: Step, dir: string): Promise<number[]> {
  const starters = readVariants(step).filter(({ kind }) => kind === 'Starter');
  writeFiles(dir, applyVariants(step, starters));
  const watcher = new CheckWatcher(dir);
  await watcher.check();

  const times: number[] = [];
  for (const { id, number } of readTasks(step)) {
    while (!watcher.isReady) await sleep(100);
    await sleep(2000); // A learner is never quicker, and the last check has finished tidying up.
    const before = readStepFiles(dir);
    const next = applyVariants(
      step,
      starters.filter(({ task }) => task > number),
    );
    times.push(
      await seconds(async () => {
        writeFiles(
          dir,
          [...next].filter(([file, text]) => before.get(file) !== text),
        );
        const [result] = (await once(watcher, 'result')) as [TaskResult];
        if (result.id !== id || !result.passed)
          throw new Error(`Expected ${id} to pass first, and got ${JSON.stringify(result)}`);
      }),
    );
  }
  await watcher.stop();
  return times;
}
