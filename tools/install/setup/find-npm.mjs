import { existsSync } from 'node:fs';
import path from 'node:path';

/**
 * npm's own script, for Node to run. `npm` itself is a .cmd file on Windows, and needs a shell.
 * @param {{ env: NodeJS.ProcessEnv, execPath: string }} [from]
 * @returns {string[]} The places where it may be.
 */
export function placesOfNpm({ env, execPath } = process) {
  const beside = (/** @type {string} */ folder) =>
    path.join(path.dirname(execPath), folder, 'node_modules', 'npm', 'bin', 'npm-cli.js');
  // Under yarn or pnpm, the variable names one of those.
  const running = env.npm_execpath?.endsWith('npm-cli.js') ? [env.npm_execpath] : [];
  return [...running, beside('.'), beside('../lib')];
}

/** @returns {string} */
export function findNpm() {
  const npm = placesOfNpm().find(existsSync);
  if (!npm) throw new Error('Cannot find npm. Run this through npm or npx, as in: npm start');
  return npm;
}
