import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const SETTING = 'WORKSHOP_BROWSER';

export const NO_BROWSER =
  'The checks need Chrome, Edge or Chromium, and none was found.\n' +
  'Install one of them, or run: npx playwright-core install chromium\n' +
  `If yours is in an unusual place, set ${SETTING} to the path of its executable.`;

/** @returns {string | undefined} The setting, else an installed browser, else Playwright's own. */
export function findBrowser() {
  const chosen = process.env[SETTING];
  if (chosen && !existsSync(chosen)) {
    throw new Error(
      `${SETTING} is set to ${chosen}, but there is no such file. Correct it or unset it.`,
    );
  }
  return chosen || (usualPlaces().find(existsSync) ?? playwrightsOwn());
}

/** @returns {string | undefined} Playwright takes half a second to load, so it is asked last. */
function playwrightsOwn() {
  /** @type {typeof import('playwright-core')} */
  const { chromium } = createRequire(import.meta.url)('playwright-core');
  return [chromium.executablePath()].find(existsSync);
}

/** @returns {string[]} */
function usualPlaces() {
  const { env, platform } = process;
  /** @type {(folders: (string | undefined)[], files: string[]) => string[]} */
  const combine = (folders, files) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? path.join(folder, file) : [])));

  if (platform === 'win32') {
    return combine(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      [
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
        'Chromium/Application/chrome.exe',
      ],
    );
  }
  if (platform === 'darwin') {
    const apps = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
    return combine(
      ['/Applications', env.HOME && path.join(env.HOME, 'Applications')],
      apps.map((name) => `${name}.app/Contents/MacOS/${name}`),
    );
  }
  return combine((env.PATH ?? '').split(path.delimiter), [
    'chromium-headless-shell', // Chromium without its window. A test costs a fifth less in it.
    'google-chrome',
    'google-chrome-stable',
    'microsoft-edge',
    'chromium',
    'chromium-browser',
  ]);
}
