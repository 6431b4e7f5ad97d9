import { isUtf8 } from 'node:buffer';

// A file says how it is encoded with a byte order mark, or else is UTF-8. Nothing is ever guessed.

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function markedEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return 'utf-8';
}

export function isUtf16(bytes: Buffer): boolean {
  return markedEncoding(bytes) !== 'utf-8';
}

/** The text of a file. A byte order mark stays at its start, as the character U+FEFF. */
export function decodeText(bytes: Buffer): string {
  const encoding = markedEncoding(bytes);
  if (encoding === 'utf-8') return bytes.toString();
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

/** The opposite of `decodeText`: the bytes of this text, in the encoding that `original` has. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = markedEncoding(original);
  if (encoding === 'utf-8') return Buffer.from(text);
  const littleEndian = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

/** What a file seems to be saved as, if `decodeText` would make nonsense of it. */
export function unreadableEncoding(bytes: Buffer): string | undefined {
  if (isUtf16(bytes)) {
    // The mark of UTF-32 begins like that of UTF-16.
    return bytes[2] === 0 && bytes[3] === 0 ? 'UTF-32' : undefined;
  }
  if (bytes.subarray(0, 64).includes(0)) return 'UTF-16 without a byte order mark';
  return isUtf8(bytes) ? undefined : 'a legacy encoding such as Windows-1252';
}
