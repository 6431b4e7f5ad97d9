import { runInNewContext } from 'node:vm';

/** Runs a page's inline scripts, and returns the bytes that they pushed onto `self.__flight`. */
export function bytesPushedBy(html) {
  const page = {};
  page.self = page.window = page;
  for (const [, code] of html.matchAll(/<script>([^]*?)<\/script/gi)) runInNewContext(code, page);
  const items = page.__flight ?? [];
  return Buffer.concat(
    [...items].map((item) =>
      typeof item === 'string' ? Buffer.from(item) : Buffer.from(item.base64, 'base64'),
    ),
  );
}
