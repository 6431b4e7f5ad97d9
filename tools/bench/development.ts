import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import type { Tab } from '@shared/test-kit/tab';
import type { Contender } from './contender';
import { interleave } from './interleave';
import { openTab } from './look-at-page';
import type { Measure } from './measure';
import { startServer, withServers } from './servers';
import { seconds } from './stopwatch';

/** Each bundler saves its cache only once it has been idle for a while. */
const CACHE_SAVED_MS = 12_000;
const BETWEEN_SAVES_MS = 1500;

export async function measureDevelopment(
  contenders: Contender[],
  browser: Browser,
  rounds: number,
): Promise<Measure[]> {
  for (const contender of contenders) {
    const { url, stop } = await startServer(contender, 'devAsTyped');
    await openTab(browser, url)
      .then(async ({ page }) => (await sleep(CACHE_SAVED_MS), page.close()))
      .finally(stop);
  }
  const starts = await interleave(contenders, rounds, timeFirstPage);

  const saves = await withServers(contenders, 'dev', async (urls) => {
    const tabs: Tab[] = [];
    for (const url of urls) tabs.push(await openTab(browser, url));
    await sleep(CACHE_SAVED_MS);
    const save = (contender: Contender, index: number): Promise<number> =>
      timeSave(contender, tabs[index]!);
    await interleave(contenders, 1, save); // The first warms up.
    const samples = await interleave(contenders, 2 * rounds, save);
    await Promise.all(tabs.map(({ page }) => page.close()));
    return samples;
  });
  return [
    { title: 'From `dev` to the first page, warm', unit: 's', samples: starts },
    { title: 'From saving a Server Component to seeing it', unit: 's', samples: saves },
  ];
}

async function timeFirstPage(contender: Contender): Promise<number> {
  const start = performance.now();
  const { stop } = await startServer(contender, 'devAsTyped');
  const end = performance.now();
  await stop();
  return (end - start) / 1000;
}

async function timeSave({ dir, listPage }: Contender, { page }: Tab): Promise<number> {
  const file = path.join(dir, listPage);
  const heading = `Saved at ${Date.now()}`;
  await sleep(BETWEEN_SAVES_MS);
  return seconds(() => {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=<h1>)[^<]*/, heading));
    return page.waitForFunction(
      (text) => document.querySelector('h1')?.innerText === text,
      heading,
    );
  });
}
