/**
 * @param {string} version Such as "20.19.0".
 * @returns {string | undefined} What to tell the user, if that version will not do.
 */
export function unsupportedNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  // Node 21 and the early releases of 22 lack features that 20.19 has.
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)
    return undefined;
  return (
    `This workshop needs Node 20.19 or later (on the 22 line, 22.12 or later), and you have ${version}.\n` +
    'Install the current LTS release from https://nodejs.org, open a new terminal, and try again.'
  );
}
