import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { STATE_DIR, type Step } from '@shared/workspace/steps';
import { readStore, writeAtomically } from '../progress/json-store';
import { readProgress, recordsOf, taskRecord, type Records } from '../progress/progress';
import { UsageError } from '../../basics/usage-error';
import { takeSnapshot, type Snapshot } from './exercise-files';

// A backup is a plain copy of the files, so it can also be restored by hand.
const VERSION = 1;
const about = z.object({
  version: z.literal(VERSION),
  time: z.iso.datetime(),
  before: z.string(),
  tasks: z.record(z.string(), taskRecord).optional(),
  steps: z.array(z.string()).optional(),
});

export interface Backup {
  /** Counts up from 1 for each step, and for the course. */
  number: number;
  time: string;
  /** What was about to happen, such as "reset --task=2". */
  before: string;
  dir: string;
  /** The verdicts and hints. A backup by an earlier release has none. */
  tasks?: Records;
  /** In a backup of the course: the numbers of its steps. Each has a folder in `dir`. */
  steps?: string[];
}

/** What a series of backups is of. */
export type Subject = Step | 'course';

const folderOf = (subject: Subject): string =>
  path.join(STATE_DIR, 'backups', subject === 'course' ? subject : subject.number);

function numbersOf(subject: Subject): number[] {
  const names = existsSync(folderOf(subject)) ? readdirSync(folderOf(subject)) : [];
  return names
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .sort((a, b) => b - a);
}

/** Newest first. */
export function listBackups(subject: Subject): Backup[] {
  return numbersOf(subject).flatMap((number) => {
    const dir = path.join(folderOf(subject), String(number));
    const record = readStore(path.join(dir, 'backup.json'), VERSION, about);
    if (!record) return [];
    const { time, before, tasks, steps } = record;
    return { number, dir, time, before, tasks, steps };
  });
}

/** Keeps these files, with the step's verdicts and hints as they are now. */
export function makeBackup(step: Step, files: Snapshot, before: string): Backup {
  return store(step, files, { before, tasks: recordsOf(step, readProgress()) });
}

/** Keeps the files of every step, by its number, with all verdicts and hints. */
export function makeCourseBackup(snapshots: Map<string, Snapshot>, before: string): Backup {
  const files: Snapshot = new Map();
  for (const [number, snapshot] of snapshots)
    for (const [file, bytes] of snapshot) files.set(`${number}/${file}`, bytes);
  return store('course', files, { before, tasks: readProgress(), steps: [...snapshots.keys()] });
}

function store(
  subject: Subject,
  files: Snapshot,
  details: Pick<Backup, 'before' | 'tasks' | 'steps'>,
): Backup {
  const number = (numbersOf(subject)[0] ?? 0) + 1;
  const dir = path.join(folderOf(subject), String(number));
  mkdirSync(folderOf(subject), { recursive: true });
  mkdirSync(dir); // Throws if another command has just taken this number.

  for (const [file, bytes] of files) writeAtomically(path.join(dir, file), bytes);
  // Last, so that a backup that was cut short is never offered.
  const time = new Date().toISOString();
  writeAtomically(
    path.join(dir, 'backup.json'),
    JSON.stringify({ version: VERSION, time, ...details }),
  );
  return { number, dir, time, ...details };
}

export function readBackup({ dir }: Backup): Snapshot {
  return takeSnapshot(dir);
}

/** By default the newest. */
export function findBackup(subject: Subject, number?: number): Backup {
  const backups = listBackups(subject);
  const backup = number === undefined ? backups[0] : backups.find((each) => each.number === number);
  if (backup) return backup;
  if (backups.length > 0)
    throw new UsageError(`${nameOf(subject)} has no backup ${number}. See them with --list.`);
  throw new UsageError(noBackupsOf(subject));
}

export function noBackupsOf(subject: Subject): string {
  const none = `${nameOf(subject)} has no backups yet.`;
  if (subject === 'course')
    return `${none} workshop:reset makes one. For those of one step: npx nx run exercise-NN:restore --list`;
  return listBackups('course').length > 0
    ? `${none} For those of the whole course: npx nx run workshop:restore --list`
    : `${none} solve and reset make one each.`;
}

function nameOf(subject: Subject): string {
  return subject === 'course' ? 'The course' : `Step ${subject.number}`;
}
