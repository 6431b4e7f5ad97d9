import { findBackup, listBackups, noBackupsOf, type Backup } from '../backups/backups';
import { restore } from '../backups/changes';
import { planCourseRestore } from '../backups/course';
import { parseFlags, wholeNumber } from '../../basics/flags';
import { chosenSubject } from '../../steps/chosen-subject';
import { confirmAndCarryOut, confirmAndFollow } from './confirm-change';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(args, ['backup'], ['yes', 'list', 'all']);
  const subject = chosenSubject(positional, values.all !== undefined);
  if (values.list !== undefined) {
    console.log(listBackups(subject).map(describe).join('\n') || noBackupsOf(subject));
    return 0;
  }

  const number = wholeNumber('backup', values.backup, 1, 1_000_000);
  const hasSaidYes = values.yes !== undefined;
  if (subject !== 'course') return confirmAndCarryOut(restore(subject, number), hasSaidYes);

  const backup = findBackup(subject, number);
  const name = `restore --backup=${backup.number}`;
  return confirmAndFollow(
    { name, project: 'workshop', plan: () => planCourseRestore(backup) },
    hasSaidYes,
  );
}

function describe({ number, time, before, tasks }: Backup): string {
  const passed = tasks
    ? `, ${Object.values(tasks).filter(({ passed }) => passed).length} passed`
    : '';
  return `--backup=${number}  ${new Date(time).toLocaleString()}${passed}, before ${before}`;
}
