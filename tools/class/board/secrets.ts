import { createHash, timingSafeEqual } from 'node:crypto';

export function digest(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Takes as long for a near miss as for a wild guess. */
export function isSameSecret(guess: string, secret: string): boolean {
  return timingSafeEqual(Buffer.from(digest(guess)), Buffer.from(digest(secret)));
}
