import { existsSync } from 'node:fs';
import path from 'node:path';
import { realSpelling } from '../../../shared/workspace/root.mjs';

/**
 * @typedef {object} Reserved
 * @property {string} text
 * @property {string} reason
 * @property {'windows' | 'posix'} [only]
 * @property {boolean} [suitsExport] An exported project has no Vitest and no path aliases.
 * @property {boolean} [stopsTsx] Then not even a hint can be shown.
 */

/**
 * What our tools cannot work under. Anything else works, so it is not refused.
 * @type {Reserved[]}
 */
const RESERVED = [
  { text: '#', reason: 'webpack and Vite take it for the end of the path' },
  { text: '?', reason: 'tsx, webpack and Vite take it for the end of the path', stopsTsx: true },
  { text: '%', reason: 'Vitest takes it for an escape in a URL', suitsExport: true },
  { text: '!', reason: 'webpack puts it between a loader and a file' },
  { text: '*', reason: 'tsx takes it for a wildcard', stopsTsx: true, suitsExport: true },
  ...['$&', "$'", '$`'].map((text) => ({
    text,
    reason: 'tsx takes it for a replacement pattern',
    stopsTsx: true,
  })),
  ...['[hash]', '[fullhash]', '[runtime]', '[uniqueName]', '[uniquename]'].map((text) => ({
    text,
    reason: 'webpack takes it for a placeholder',
  })),
  { text: 'node_modules', reason: 'the compilers skip whatever is under it', stopsTsx: true },
  { text: '\\', reason: 'Node loads no module from such a path', only: 'posix', stopsTsx: true },
  {
    text: ':',
    reason: 'it splits PATH, so npx cannot find Nx (the Finder shows it as /)',
    only: 'posix',
  },
  { text: ';', reason: 'it splits PATH, so npx cannot find Nx', only: 'windows' },
  {
    text: '&',
    reason: 'the script with which npx starts Nx ends a command there',
    only: 'windows',
  },
  { text: '^', reason: 'the script with which npx starts Nx drops it', only: 'windows' },
];

/**
 * @param {string} folder An absolute path. It need not exist yet.
 * @param {{ platform?: NodeJS.Platform, isExport?: boolean }} [options]
 * @returns {{ cause: string, fix: string, stopsTsx: boolean } | undefined} Undefined if it will do.
 */
export function reservedIn(folder, { platform = process.platform, isExport = false } = {}) {
  const system = platform === 'win32' ? 'windows' : 'posix';
  const real = followLinks(folder);
  const names = real.split(system === 'windows' ? /[\\/]/ : '/');

  const applying = RESERVED.filter(
    ({ only = system, suitsExport }) => only === system && !(isExport && suitsExport),
  );
  const found = applying.flatMap((reserved) =>
    names.filter((name) => name.includes(reserved.text)).map((name) => ({ ...reserved, name })),
  );
  if (found.length === 0) return undefined;
  const lines = found.map(
    ({ name, text, reason }) => `  The folder "${name}" has "${text}" in its name: ${reason}.`,
  );
  return {
    cause: [`The tools cannot work in ${real}`, ...lines].join('\n'),
    fix: 'Rename that folder, or use another place. Letters, digits, spaces and hyphens always work.',
    stopsTsx: found.some(({ stopsTsx }) => stopsTsx),
  };
}

/**
 * @param {string} folder
 * @param {{ isExport?: boolean }} [options]
 * @returns {string | undefined} What to tell the user, unless our tools can work there.
 */
export function unlessUsablePath(folder, options) {
  const reserved = reservedIn(folder, options);
  return reserved && `${reserved.cause}\n${reserved.fix}`;
}

/**
 * The tools see where a link leads, and never the name of the link.
 * @param {string} folder
 * @returns {string}
 */
function followLinks(folder) {
  const parent = path.dirname(folder);
  if (existsSync(folder)) return realSpelling(folder);
  if (parent === folder || parent === '.') return folder;
  return path.join(followLinks(parent), path.basename(folder));
}
