#!/usr/bin/env node
// The package's one command. It needs no other package, so npx has nothing else to download.
import path from 'node:path';
import { unlessEmpty } from '../setup/empty-folder.mjs';
import { unsupportedNode } from '../setup/node-version.mjs';
import { writeWorkshop } from './write-workshop.mjs';

const USAGE =
  'Usage: rsc-workshop DIR\nWrites a complete workshop into DIR, which must be new or empty.';
const [folder = '', ...others] = process.argv.slice(2);

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

if (folder === '--help' || folder === '-h') {
  console.log(USAGE);
  process.exit();
}
if (folder === '' || folder.startsWith('-') || others.length > 0) refuse(USAGE);
const target = path.resolve(folder);
const complaint = unsupportedNode(process.versions.node) || unlessEmpty(target);
if (complaint) refuse(complaint);

try {
  writeWorkshop(target);
} catch (error) {
  refuse(`Cannot write to ${target}: ${/** @type {Error} */ (error).message}`);
}
const cd = /^[\w./-]+$/.test(folder) ? `  cd ${folder}\n` : '';
console.log(
  `The workshop is in ${target}\n\nNext${cd ? '' : ', in that folder'}:\n${cd}  npm start`,
);
