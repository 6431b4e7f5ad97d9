import { isExerciseCode, splitStepPath } from './files.mjs';
import { deriveStarters, holdsAnswer } from './starters.mjs';
import { hashOf, jsonOf, textOf } from './text.mjs';

/** All that is known of the files that releases have put into one workshop. Anything else is the learner's. */
export class History {
  /** @type {string[]} The ids of those releases, oldest first. */
  releases = [];
  /** @type {Map<string, string>} The hash of each file in the release that the workshop has now. */
  installed = new Map();
  /** @type {Map<string, string[]>} The hashes of each file in any release. */
  known = new Map();
  /** @type {Map<string, string[]>} The text of each starter in any release. */
  starters = new Map();

  /**
   * @param {string} file
   * @param {string} hash
   */
  addHash(file, hash) {
    addTo(this.known, file, hash);
  }

  /**
   * @param {string} file
   * @param {string} text
   */
  addStarter(file, text) {
    addTo(this.starters, file, text);
    addTo(this.known, file, hashOf(text));
  }

  /**
   * @param {import('./release.mjs').Release} release
   * @returns {History}
   */
  including(release) {
    const copy = Object.assign(new History(), structuredClone({ ...this }));
    copy.releases = [...new Set([...this.releases, release.id])];
    for (const [file, hash] of release.hashes) {
      copy.addHash(file, hash);
      const text = isExerciseCode(file) ? textOf(release.files.get(file)) : undefined;
      if (text !== undefined) copy.addStarter(file, text);
    }
    return copy;
  }

  /** @returns {string[]} The folder names of every step that there has been. */
  stepNames() {
    const files = [...this.known.keys()].filter(isExerciseCode);
    return [...new Set(files.map((file) => splitStepPath(file).name))];
  }
}

/**
 * @param {Map<string, string[]>} lists
 * @param {string} key
 * @param {string} value
 */
function addTo(lists, key, value) {
  lists.set(key, [...new Set([...(lists.get(key) ?? []), value])]);
}

/**
 * @typedef {object} Evidence
 * @property {Map<string, string[]>} published The hashes of earlier releases' files, newest first.
 * @property {import('./record.mjs').ReleaseRecord} [record]
 * @property {import('./files.mjs').Files} [cloned] The files that a clone has from its upstream.
 */

/**
 * @param {import('./files.mjs').Files} files The workshop as it is.
 * @param {Evidence} evidence
 * @returns {{ history: History, isRecognised: boolean }} An unpacked ZIP file may be of any release.
 */
export function historyOf(files, { published, record, cloned }) {
  const history = new History();
  /** @type {Partial<import('./release.mjs').Manifest>} */
  const { scripts } = jsonOf(files.get('package.json'));
  const isFirstRelease = scripts !== undefined && !scripts.update;
  const isRecognised = Boolean(record ?? cloned) || isFirstRelease;

  for (const [file, hashes] of published) {
    for (const hash of hashes) history.addHash(file, hash);
  }
  for (const [file, bytes] of cloned ?? []) {
    history.addHash(file, hashOf(bytes));
    history.installed.set(file, hashOf(bytes));
  }
  if (record) {
    history.releases = record.releases;
    history.installed = new Map(Object.entries(record.installed));
    for (const [file, hashes] of Object.entries(record.known))
      for (const hash of hashes) history.addHash(file, hash);
    for (const [file, texts] of Object.entries(record.starters))
      for (const text of texts) history.addStarter(file, text);
  } else if (isFirstRelease && !cloned) {
    // The list has the first release's hash last, and no hash of a file that came later.
    for (const [file, hashes] of published)
      if (files.has(file)) history.installed.set(file, hashes.at(-1) ?? '');
  }

  // After an update that was cut short the solutions are of two releases, and the record has it all.
  const starters = record?.isFinished === false ? [] : deriveStarters(files);
  for (const [file, text] of starters) {
    // A solution that variants.md says nothing about would pass for its own starter.
    if (holdsAnswer(text)) continue;
    // An edit that reached a solution, as a search and replace does, is no part of any starter.
    const solution = file.replace('exercises/', 'solutions/');
    const isSound =
      history.known.get(file)?.includes(hashOf(text)) ||
      history.known.get(solution)?.includes(hashOf(files.get(solution) ?? '')) ||
      // A practice project's starter may have files that are only in variants.md.
      !files.has(solution);
    if (isRecognised && !isSound) continue;
    history.addStarter(file, text);
    if (!record) history.installed.set(file, hashOf(text));
  }
  return { history, isRecognised };
}
