import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';

// AES-GCM both hides the bytes and detects any change to them. It needs a new IV every time, and
// gives a tag to check. Neither is secret. Its "additional data" is checked, but not sent.
const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

// #region task 4
/** Text that nobody without `key` can read, change, or use for any function but `functionId`. */
export function seal(bytes: Buffer, key: Buffer, functionId: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key, iv).setAAD(Buffer.from(functionId));
  const hidden = Buffer.concat([cipher.update(bytes), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), hidden]).toString('base64');
}

/** The bytes that were sealed. Throws if `sealed` is anything else. */
export function unseal(sealed: string, key: Buffer, functionId: string): Buffer {
  const all = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, key, all.subarray(0, IV_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAAD(Buffer.from(functionId)).setAuthTag(all.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  return Buffer.concat([decipher.update(all.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]);
}
// #endregion
