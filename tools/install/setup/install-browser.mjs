import { existsSync } from 'node:fs';
import { findBrowser, NO_BROWSER } from '../../../shared/workspace/find-browser.mjs';
import { runNode, runProgram } from './spawn.mjs';

/** @returns {Promise<void>} */
export async function installBrowser() {
  if (findBrowser()) return;

  // Playwright's download is often blocked, and on a bare system it lacks its libraries.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log('Installing Chromium with apt…');
    await runProgram('apt-get', ['update', '-q']);
    await runProgram('apt-get', [
      'install',
      '-qy',
      '--no-install-recommends',
      'chromium',
      'fonts-dejavu-core',
    ]);
    // Tests run faster in this one. Older releases of Debian do not have it, and that is no fault.
    await runProgram('apt-get', [
      'install',
      '-qy',
      '--no-install-recommends',
      'chromium-headless-shell',
    ]);
    if (findBrowser()) return;
  }

  console.log('Downloading Chromium…');
  await runNode(['node_modules/playwright-core/cli.js', 'install', 'chromium', '--no-shell']);
  if (!findBrowser()) throw new Error(NO_BROWSER);
}
