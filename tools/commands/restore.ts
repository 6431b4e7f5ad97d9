import { stepOf } from '@shared/workspace/steps';
import { listBackups } from '../backups/backups';
import { restore } from '../backups/changes';
import { parseFlags, wholeNumber } from '../flags';
import { chooseStepDir } from '../steps/current-exercise';
import { confirmAndCarryOut } from './confirm-change';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(args, ['backup'], ['yes', 'list']);
  const step = stepOf(chooseStepDir(positional));
  if (values.list === undefined) {
    return confirmAndCarryOut(
      restore(step, wholeNumber('backup', values.backup, 1, 1_000_000)),
      values.yes !== undefined,
    );
  }
  const lines = listBackups(step).map(
    ({ number, time, before }) =>
      `--backup=${number}  ${new Date(time).toLocaleString()}, before ${before}`,
  );
  console.log(lines.join('\n') || `Step ${step.number} has no backups yet.`);
  return 0;
}
