import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { STATE_DIR, type Step } from '@shared/workspace/steps';
import { readStore, writeAtomically } from '../progress/json-store';
import { takeSnapshot, type Snapshot } from './exercise-files';

// A backup is a plain copy of the files, so it can also be restored by hand.
const VERSION = 1;
const about = z.object({ version: z.literal(VERSION), time: z.iso.datetime(), before: z.string() });

export interface Backup {
  /** Counts up from 1 for each step. */
  number: number;
  time: string;
  /** What was about to happen, such as "reset --task=2". */
  before: string;
  dir: string;
}

const folderOf = (step: Step): string => path.join(STATE_DIR, 'backups', step.number);

function numbersOf(step: Step): number[] {
  const names = existsSync(folderOf(step)) ? readdirSync(folderOf(step)) : [];
  return names
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .sort((a, b) => b - a);
}

/** Newest first. */
export function listBackups(step: Step): Backup[] {
  return numbersOf(step).flatMap((number) => {
    const dir = path.join(folderOf(step), String(number));
    const record = readStore(path.join(dir, 'backup.json'), VERSION, about);
    return record ? { number, dir, time: record.time, before: record.before } : [];
  });
}

export function makeBackup(step: Step, files: Snapshot, before: string): Backup {
  const number = (numbersOf(step)[0] ?? 0) + 1;
  const dir = path.join(folderOf(step), String(number));
  mkdirSync(folderOf(step), { recursive: true });
  mkdirSync(dir); // Throws if another command has just taken this number.

  for (const [file, bytes] of files) writeAtomically(path.join(dir, file), bytes);
  // Last, so that a backup that was cut short is never offered.
  const time = new Date().toISOString();
  writeAtomically(
    path.join(dir, 'backup.json'),
    JSON.stringify({ version: VERSION, time, before }),
  );
  return { number, dir, time, before };
}

export function readBackup({ dir }: Backup): Snapshot {
  return takeSnapshot(dir);
}
