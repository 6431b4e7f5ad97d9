import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

// AES-GCM both hides the bytes and detects any change to them. It needs a new IV every time, and
// gives a tag to check. Neither is secret. Its "additional data" is checked, but not sent.
const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

// #region task 4
// TODO 11.4: Base64 hides nothing. Encrypt the bytes, and refuse any that have been changed.
/** Text that nobody without `key` can read, change, or use for any function but `functionId`. */
export function seal(bytes: Buffer, key: Buffer, functionId: string): string {
  return bytes.toString('base64');
}

/** The bytes that were sealed. Throws if `sealed` is anything else. */
export function unseal(sealed: string, key: Buffer, functionId: string): Buffer {
  return Buffer.from(sealed, 'base64');
}
// #endregion
