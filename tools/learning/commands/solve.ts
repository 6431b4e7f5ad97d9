import { solve } from '../backups/changes';
import { confirmAndCarryOut } from './confirm-change';
import { parseStepFlags } from '../../steps/step-flags';

export function run(args: string[]): Promise<number> {
  const { step, task, values } = parseStepFlags(args, [], ['yes']);
  return confirmAndCarryOut(solve(step, task), values.yes !== undefined);
}
