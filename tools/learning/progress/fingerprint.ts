import { statSync } from 'node:fs';
import path from 'node:path';
import { hash } from '@shared/harness/build-code';
import type { Step } from '@shared/workspace/steps';
import { isBinary, readOtherFiles, readStepFiles, textOf } from '../../steps/step-files';

/** A record keeps the two hashes apart, because earlier releases know only the first. */
interface StoredFingerprint {
  fingerprint?: string;
  otherFiles?: string;
}

/** Changes with any file in an exercise's `app/` and `stack/`, but not with how it is encoded. */
export function fingerprintOf(step: Step): string {
  const source = hash([JSON.stringify([...readStepFiles(step.exerciseDir)])]);
  const others = hashOfOtherFiles(step);
  return others ? `${source}+${others}` : source;
}

/** Empty if the exercise has only source files. Any that were saved after `until` are left out. */
export function hashOfOtherFiles({ exerciseDir }: Step, until = Infinity): string {
  const savedAt = (file: string): number =>
    statSync(path.join(exerciseDir, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const parts = readOtherFiles(exerciseDir)
    .filter(([file]) => savedAt(file) <= until)
    .flatMap(([file, bytes]) => [file, isBinary(bytes) ? bytes.toString('base64') : textOf(bytes)]);
  return parts.length > 0 ? hash(parts) : '';
}

export function asStored(fingerprint: string): StoredFingerprint {
  const [source, otherFiles = ''] = fingerprint.split('+');
  return { fingerprint: source, otherFiles };
}

export function isVerdictFor(record: StoredFingerprint, fingerprint: string): boolean {
  const now = asStored(fingerprint);
  return record.fingerprint === now.fingerprint && record.otherFiles === now.otherFiles;
}
