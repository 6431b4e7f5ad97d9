// What shared/harness/encodings.ts does, for code that has to run before tsx is installed.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';

/**
 * @param {Buffer} bytes
 * @returns {'utf-8' | 'utf-16le' | 'utf-16be'}
 */
function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return 'utf-8';
}

/**
 * @param {Buffer} bytes
 * @returns {string} With its byte order mark and line endings as they are.
 */
function decode(bytes) {
  return new TextDecoder(encodingOf(bytes), { ignoreBOM: true }).decode(bytes);
}

/**
 * The same text however an editor has saved it.
 * @param {Buffer | undefined} bytes
 * @returns {string | undefined} Undefined for a picture, or an encoding that has to be guessed.
 */
export function textOf(bytes) {
  if (!bytes || (encodingOf(bytes) === 'utf-8' && !isUtf8(bytes))) return undefined;
  return decode(bytes)
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}

/**
 * @param {Buffer} original
 * @param {string} text
 * @returns {Buffer} That text, with the encoding, mark and line endings of the original.
 */
export function saveLike(original, text) {
  const before = decode(original);
  const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
  const saved = mark + (before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  if (encodingOf(original) === 'utf-8') return Buffer.from(saved);
  const littleEndian = Buffer.from(saved, 'utf16le');
  return encodingOf(original) === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

/**
 * Records store these, so the recipe must never change.
 * @param {Buffer | string} content
 * @returns {string}
 */
export function hashOf(content) {
  const normal = typeof content === 'string' ? content : (textOf(content) ?? content);
  return createHash('sha256').update(normal).digest('hex').slice(0, 12);
}

/**
 * @template Shape
 * @param {Buffer | undefined} bytes
 * @returns {Partial<Shape>} Empty if the file is missing or damaged.
 */
export function jsonOf(bytes) {
  try {
    return JSON.parse(textOf(bytes) ?? '') ?? {};
  } catch {
    return {};
  }
}
