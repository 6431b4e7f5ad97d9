import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import type { Tab } from '@shared/test-kit/tab';
import type { Contender } from './contender';
import { interleave } from './interleave';
import { openTab } from './look-at-page';
import type { Measure } from './measure';
import { residentMegabytes } from './memory';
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
  const idleMemory = (contender: Contender): Promise<number> => memoryWhenIdle(contender, browser);
  await interleave(contenders, 1, idleMemory); // Fills the caches.
  const memory = await interleave(contenders, 1, idleMemory);
  const starts = await interleave(contenders, rounds, (each) => timeFirstPage(each, 'devAsTyped'));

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
  const startsAfterEdit = await interleave(contenders, rounds, (contender) => {
    writeHeading(contender);
    return timeFirstPage(contender, 'dev');
  });

  return [
    { title: 'From `dev` to the first page, warm', unit: 's', samples: starts },
    { title: 'From saving a Server Component to seeing it', unit: 's', samples: saves },
    { title: 'To the first page after an edit, without Nx', unit: 's', samples: startsAfterEdit },
    ...(process.platform === 'win32'
      ? []
      : [{ title: 'Memory of an idle `dev`', unit: 'MB', samples: memory }]),
  ];
}

async function memoryWhenIdle(contender: Contender, browser: Browser): Promise<number> {
  const { url, pid, stop } = await startServer(contender, 'devAsTyped');
  try {
    const { page } = await openTab(browser, url);
    await sleep(CACHE_SAVED_MS);
    await page.close();
    return process.platform === 'win32' ? NaN : residentMegabytes(pid);
  } finally {
    await stop();
  }
}

async function timeFirstPage(contender: Contender, command: 'dev' | 'devAsTyped'): Promise<number> {
  const start = performance.now();
  const { stop } = await startServer(contender, command);
  const end = performance.now();
  await stop();
  return (end - start) / 1000;
}

async function timeSave(contender: Contender, { page }: Tab): Promise<number> {
  await sleep(BETWEEN_SAVES_MS);
  return seconds(() =>
    page.waitForFunction(
      (text) => document.querySelector('h1')?.innerText === text,
      writeHeading(contender),
    ),
  );
}

/** Saves the list page with a heading that it has never had, and returns that. */
function writeHeading({ dir, listPage }: Contender): string {
  const file = path.join(dir, listPage);
  const heading = `Saved at ${Date.now()}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=<h1>)[^<]*/, heading));
  return heading;
}
