// One check in a process of its own, which `standing-check.ts` can end at any moment.
import { removeScratch } from '@shared/harness/scratch';
import type { Standby } from '@shared/test-kit/standby';
import { checkStep } from '../check/check-step';
import { keepTempFilesIn } from '../check/private-temp';
import type { Task } from '../../steps/tasks';

const { dir, tasks, standby } = JSON.parse(process.argv[2]!) as {
  dir: string;
  tasks: Task[];
  standby: Standby;
};
process.on('exit', () => removeScratch(process.env.WORKSHOP_SCRATCH!));
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit(); // The parent left while this file was loading.

keepTempFilesIn(process.env.WORKSHOP_SCRATCH!);
const results = await checkStep(dir, {
  tasks,
  standby,
  onResult: (result) => process.send?.([result]),
});
process.send?.(results, () => process.exit());
