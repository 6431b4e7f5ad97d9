import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Shop } from './shop';

export interface ScriptSize {
  file: string;
  gzippedBytes: number;
}

/** The script files that a browser really downloads for the book page. */
export async function measureScripts(shop: Shop): Promise<ScriptSize[]> {
  const tab = await shop.open('/books/1');
  await tab.live(tab.button(/Like/));
  await tab.live(tab.page.locator('.review').first());
  await tab.settle();

  const urls = tab.requests
    .filter((request) => request.resourceType() === 'script')
    .map((request) => request.url());
  return [...new Set(urls)].map((url) => {
    const file = new URL(url).pathname;
    return {
      file,
      gzippedBytes: gzipSync(readFileSync(path.join(shop.build.outDir, file))).length,
    };
  });
}

export function totalBytes(scripts: ScriptSize[]): number {
  return scripts.reduce((sum, { gzippedBytes }) => sum + gzippedBytes, 0);
}
