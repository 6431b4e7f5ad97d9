// `npm test` runs this once. Its test processes are ended from outside, with a browser still open,
// so all that they write goes into one folder, which is removed here.
import { removeScratch } from '../../../shared/harness/scratch.ts';
import { makeScratchDir } from '../../../shared/test-kit/builds.ts';

export default function makeSuiteTemp(): () => void {
  const folder = (process.env.WORKSHOP_SUITE_TEMP = makeScratchDir('suite'));
  return () => removeScratch(folder);
}
