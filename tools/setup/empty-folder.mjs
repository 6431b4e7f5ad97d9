import { readdirSync, statSync } from 'node:fs';

/**
 * @param {string} folder
 * @returns {string | undefined} What to tell the user, unless it is new or empty.
 */
export function unlessEmpty(folder) {
  try {
    if (!statSync(folder, { throwIfNoEntry: false }) || readdirSync(folder).length === 0)
      return undefined;
    return `${folder} is not empty, so nothing was written. Choose a new folder.`;
  } catch (error) {
    return `${folder} cannot be used as a folder: ${/** @type {Error} */ (error).message}`;
  }
}
