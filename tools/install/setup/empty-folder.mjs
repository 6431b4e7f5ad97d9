import { readdirSync, statSync } from 'node:fs';

/** What Finder and Explorer leave in any folder that they have shown. */
const VIEW_SETTINGS = /^(\.DS_Store|\._.*|\.localized|\.directory|thumbs\.db|desktop\.ini)$/i;

/**
 * @param {string} folder
 * @returns {string | undefined} What to tell the user, unless it is new or empty.
 */
export function unlessEmpty(folder) {
  try {
    if (!statSync(folder, { throwIfNoEntry: false })) return undefined;
    if (readdirSync(folder).every((name) => VIEW_SETTINGS.test(name))) return undefined;
    return `${folder} is not empty, so nothing was written. Choose a new folder.`;
  } catch (error) {
    return `${folder} cannot be used as a folder: ${/** @type {Error} */ (error).message}`;
  }
}
