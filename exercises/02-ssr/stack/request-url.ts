import type { Request } from 'express';

export function requestUrl(request: Request): URL {
  const href = `${request.protocol}://${request.host}${request.originalUrl}`;
  if (!URL.canParse(href)) throw Object.assign(new Error('Malformed URL'), { status: 400 });
  return new URL(href);
}
