// Tells Nx which projects import which, for `nx graph`. Nx can find that out itself, but it loads the
// TypeScript compiler to do so, which slows the first command after every save.
import { readFileSync } from 'node:fs';
import path from 'node:path';

const IMPORT = /\b(?:from|import)\s*\(?['"]@(?:shared|solutions\/(\d\d)-[\w-]+)\//g;
const STATIC = /** @type {import('nx/src/config/project-graph').DependencyType.static} */ (
  'static'
);

/** @type {import('nx/src/project-graph/plugins/public-api').CreateDependencies} */
export const createDependencies = (_options, { filesToProcess, projects, workspaceRoot }) =>
  // Nx remembers the answer for each file, and lists only those that have changed.
  Object.entries(filesToProcess.projectFileMap).flatMap(([source, files]) =>
    files.flatMap(({ file }) =>
      importedProjects(path.join(workspaceRoot, file))
        .filter((target) => target !== source && target in projects)
        .map((target) => ({ source, target, sourceFile: file, type: STATIC })),
    ),
  );

/**
 * @param {string} file
 * @returns {string[]}
 */
function importedProjects(file) {
  if (!/\.m?[jt]sx?$/.test(file)) return [];
  try {
    const imports = [...readFileSync(file, 'utf8').matchAll(IMPORT)];
    return [...new Set(imports.map(([, step]) => (step ? `solution-${step}` : 'shared')))];
  } catch {
    return []; // An editor has just replaced it. A line in the graph is not worth a failed command.
  }
}
