// What editors and systems leave in folders. This is plain JavaScript, because set-up and the
// scaffolder need it before anything is installed.

const SYSTEM_LITTER = [
  // macOS
  /^(\.DS_Store|\._.*|\.AppleDouble|__MACOSX|\.localized|Icon\r|\..+\.icloud)$/,
  // Windows, and what WSL makes of its mark on a download
  /^((eh)?thumbs\.db|desktop\.ini|~\$.*|.+[:\uF03A]Zone\.Identifier)$/i,
  // Linux desktops and network disks
  /^\.(directory|Trash-\d+|fuse_hidden\w+|nfs[\da-f]+|goutputstream-\w+)$/,
  // Swap files and locks. Vim writes 4913 to see whether it may.
  /^(.*\.(sw[k-px]|kate-swp)|4913|\.#.+|\.~lock\..+)$/,
  // A save that is under way
  /^(\..+\.tmp|.+\.crswap|.+___jb_(tmp|old)___)$/,
  // The folders of editors and tools
  /^(\.git|\.history|\.idea|\.vs|\.vscode|node_modules)$/,
];

const SPARE_VERSION = /^(.+~|#.+#|.+\.(orig|rej|bak|tmp))$/;

/**
 * Whether a file or folder belongs to a system or an editor. It may be open, or a link to nowhere.
 * @param {string} name
 * @returns {boolean}
 */
export function isSystemLitter(name) {
  return SYSTEM_LITTER.some((pattern) => pattern.test(name));
}

/**
 * Whether nobody made this file on purpose. That includes the spare version that an editor or a
 * merge keeps of a file, which may still hold someone's work.
 * @param {string} name
 * @returns {boolean}
 */
export function isLitter(name) {
  return isSystemLitter(name) || SPARE_VERSION.test(name);
}

/**
 * For the workshop's own files, none of which has a space in its name. File managers put one in
 * the name of a duplicate: "app copy", "app - Kopie", "app (1)".
 * @param {string} relativePath
 * @returns {boolean}
 */
export function isDuplicate(relativePath) {
  return /\s/.test(relativePath);
}
