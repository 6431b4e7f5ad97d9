import { existsSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { Refusal } from './refusal.mjs';
import { jsonOf } from './text.mjs';
import { writeWhole } from './write-file.mjs';

/** It describes the files beside it, so it is not in `.workshop/`, which people copy and delete. */
export const RECORD_FILE = '.workshop-release.json';
const VERSION = 1;

/**
 * What has been written into a workshop, so that an update can tell the learner's changes from it.
 * @typedef {object} ReleaseRecord
 * @property {string[]} releases Their ids, oldest first.
 * @property {boolean} isFinished False from the start of an update until its end.
 * @property {Record<string, string>} installed The hash of each file of the release that it has.
 * @property {Record<string, string[]>} known The hashes of each file in any release.
 * @property {Record<string, string[]>} starters The text of each starter in any release.
 */

/**
 * @param {string} dir
 * @returns {ReleaseRecord | undefined} Undefined if there is none. A damaged one is set aside.
 */
export function readRecord(dir) {
  const file = path.join(dir, RECORD_FILE);
  if (!existsSync(file)) return undefined;
  /** @type {Partial<ReleaseRecord & { version: number }>} */
  const {
    version = 0,
    releases,
    isFinished = true,
    installed,
    known,
    starters,
  } = jsonOf(readFileSync(file));
  if (version > VERSION) {
    throw new Refusal(
      `${RECORD_FILE} has format ${version}, from a newer workshop than this one, which reads ${VERSION}. An update cannot go back.`,
    );
  }
  if (Array.isArray(releases) && installed && areLists(known) && areLists(starters))
    return { releases, isFinished, installed, known, starters };

  const aside = `${RECORD_FILE}.damaged-${Date.now()}`;
  renameSync(file, path.join(dir, aside));
  console.error(`${RECORD_FILE} was damaged, and has been set aside as ${aside}.`);
  return undefined;
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, string[]>}
 */
function areLists(value) {
  const isList = (/** @type {unknown} */ list) =>
    Array.isArray(list) && list.every((each) => typeof each === 'string');
  return typeof value === 'object' && value !== null && Object.values(value).every(isList);
}

/**
 * @param {string} dir
 * @param {import('./history.mjs').History} history What the workshop has held so far.
 * @param {import('./release.mjs').Release} release
 * @param {{ isFinished: boolean }} progress
 * @returns {void}
 */
export function writeRecord(dir, history, release, { isFinished }) {
  const { releases, known, starters } = history.including(release);
  /** @type {ReleaseRecord} */
  const record = {
    releases,
    isFinished,
    installed: Object.fromEntries(isFinished ? release.hashes : history.installed),
    known: Object.fromEntries(known),
    starters: Object.fromEntries(starters),
  };
  writeWhole(path.join(dir, RECORD_FILE), JSON.stringify({ version: VERSION, ...record }));
}
