import { listSteps, type Step } from '@shared/workspace/steps';
import { UsageError } from '../basics/usage-error';

/** The steps that a flag such as `--step=3,04` names, or else all of them. */
export function chosenSteps(flag: string | undefined): Step[] {
  // PowerShell turns the comma into a space.
  const wanted = flag?.split(/[, ]+/).map((text) => text.padStart(2, '0'));
  const unknown = wanted?.find((number) => !listSteps().some((step) => step.number === number));
  if (unknown) throw new UsageError(`There is no step ${unknown}.`);
  return listSteps().filter(({ number }) => wanted?.includes(number) ?? true);
}
