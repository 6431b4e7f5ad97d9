// Makes two Nx projects of every folder in solutions/, so that a new step needs no configuration.
import path from 'node:path';

export const WORKSHOP_TARGETS = [
  'start',
  'dev',
  'test',
  'status',
  'doctor',
  'class',
  'join',
  'export',
  'verify',
  'starters',
  'soak',
  'bench',
  'bench-story',
  'bench-class',
  'bench-watch',
];

/**
 * Nothing is cached: a verdict also depends on the browser and on files that git ignores.
 * @param {string[]} commands
 * @param {string} [dir] The step that they act on.
 * @returns {Record<string, import('nx/src/config/workspace-json-project-json').TargetConfiguration>}
 */
function targets(commands, dir = '') {
  const command = (/** @type {string} */ name) =>
    `node shared/harness/start/run.mjs tools/cli.ts ${name} ${dir}`.trim();
  return Object.fromEntries(
    commands.map((name) => [name, { command: command(name), cache: false }]),
  );
}

/** @type {import('nx/src/project-graph/plugins/public-api').CreateNodes} */
export const createNodes = [
  '{nx.json,solutions/*/hints.md}',
  (files) =>
    files.map((file) => [
      file,
      {
        projects:
          file === 'nx.json' ? fixedProjects() : stepProjects(path.basename(path.dirname(file))),
      },
    ]),
];

/** @typedef {import('nx/src/project-graph/plugins/public-api').CreateNodesResult['projects']} Projects */

/** @returns {Projects} */
function fixedProjects() {
  return {
    '.': {
      name: 'workshop',
      targets: targets(WORKSHOP_TARGETS),
    },
    shared: { name: 'shared', projectType: 'library' },
  };
}

/**
 * @param {string} folder Such as "03-server-client-split".
 * @returns {Projects}
 */
export function stepProjects(folder) {
  const number = folder.slice(0, 2);
  const [exercise, solution] = [`exercises/${folder}`, `solutions/${folder}`];
  return {
    [exercise]: {
      name: `exercise-${number}`,
      projectType: 'application',
      targets: targets(
        ['dev', 'test', 'size', 'hint', 'diff', 'solve', 'reset', 'restore'],
        exercise,
      ),
    },
    [solution]: {
      name: `solution-${number}`,
      projectType: 'application',
      targets: targets(['dev', 'test', 'size'], solution),
    },
  };
}
