import { keepLessons } from '../../steps/kept-lessons.mjs';
import { installPackages } from './install-packages.mjs';
import { nativeFault } from './native-packages.mjs';
import { unlessUsablePath } from './reserved-path.mjs';
import { ROOT, runNode } from './spawn.mjs';

/**
 * @param {string | undefined} command `start` or `test`.
 * @param {string[]} args
 * @returns {Promise<number>} The exit code.
 */
export async function run(command, args) {
  const complaint = unlessUsablePath(ROOT);
  if (complaint) throw new Error(complaint);

  keepLessons(ROOT);
  await installPackages();
  const fault = nativeFault();
  if (fault) throw new Error(`${fault.cause}\n${fault.fix}`);

  const { installBrowser } = await import('./install-browser.mjs');

  if (command === 'test') {
    await installBrowser();
    return runNode(['node_modules/vitest/vitest.mjs', 'run', ...args]);
  }
  // The lessons and exercises work without one. Only the checks do not.
  await installBrowser().catch((error) => console.error(`\n${error.message}\n`));
  return runNode(['shared/harness/start/run.mjs', 'tools/cli.ts', 'start', ...args]);
}
