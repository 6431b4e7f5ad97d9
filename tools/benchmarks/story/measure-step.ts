import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import compression from 'compression';
import express from 'express';
import type { Browser } from 'playwright-core';
import { isLive } from '@shared/test-kit/in-page';
import { measureScripts, totalBytes } from '@shared/test-kit/measure-scripts';
import { formatFailure, runAlone } from '@shared/test-kit/session';
import { VISITOR } from '@shared/test-kit/shop';
import type { Step } from '@shared/workspace/steps';
import { forward } from '../../learning/dev/proxy';
import { median } from '../../basics/statistics';
import { DB_LATENCY_MS, NETWORK_LATENCY_MS } from '../../learning/dev/dev-settings';
import { readTimings, watchPage, type Moments } from './in-page';
import { roundTrips } from './round-trips';
import { METRIC_NAMES, type Visit } from './story';

const VISITS = 5;
const BYTES_PER_SECOND = 1_600_000 / 8;

export async function measureStep({ solutionDir }: Step, browser: Browser): Promise<Visit> {
  const visits: Visit[] = [];
  const failure = await runAlone(solutionDir, async ({ start }) => {
    const shop = await start({ mode: 'production', env: { SHOP_QUERY_MS: String(DB_LATENCY_MS) } });
    // This also warms the server up.
    const kilobytes = totalBytes(await measureScripts(shop)) / 1000;

    // Any host compresses static files. The stack does so only from step 12, which would skew the rest.
    const host = express()
      .use('/assets', compression())
      .use((request, response) => void forward(request, response, Number(new URL(shop.url).port)))
      .listen(0, '127.0.0.1');
    await once(host, 'listening');
    const url = `http://127.0.0.1:${(host.address() as AddressInfo).port}/books/1`;
    while (visits.length < VISITS) visits.push({ kilobytes, ...(await visit(browser, url)) });
    host.close();
  });
  if (failure) throw new Error(formatFailure(failure));

  const medianOf = (name: keyof Visit): number =>
    Number(median(visits.map((each) => each[name])).toFixed(2));
  return Object.fromEntries(METRIC_NAMES.map((name) => [name, medianOf(name)])) as Visit;
}

/** A first visit, with nothing in the browser's cache. */
async function visit(browser: Browser, url: string): Promise<Omit<Visit, 'kilobytes'>> {
  const page = await browser.newPage({
    userAgent: VISITOR,
    extraHTTPHeaders: { 'Accept-Encoding': 'gzip' },
  });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: NETWORK_LATENCY_MS,
    downloadThroughput: BYTES_PER_SECOND,
    uploadThroughput: BYTES_PER_SECOND,
  });
  await page.addInitScript(`(${watchPage})(${isLive}).then((all) => (self.moments = all))`);
  await page.goto(url);
  const moments = (await (
    await page.waitForFunction('self.moments')
  ).jsonValue()) as Required<Moments>;
  const timings = await page.evaluate(readTimings);
  await page.close();
  return {
    roundTrips: roundTrips(timings),
    contentSeconds: moments.content / 1000,
    reviewsSeconds: moments.reviews / 1000,
    interactiveSeconds: moments.interactive / 1000,
  };
}
