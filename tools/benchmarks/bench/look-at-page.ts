import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { VISITOR } from '@shared/test-kit/shop';
import { Tab } from '@shared/test-kit/tab';

export interface Look {
  /** All that a visitor can read, once the page is whole and has hydrated. */
  content: string;
  scriptBytes: number;
  encoding?: string;
  errors: string[];
}

export async function openTab(browser: Browser, url: string): Promise<Tab> {
  const headers = { 'Accept-Encoding': 'gzip' };
  const page = await browser.newPage({ userAgent: VISITOR, extraHTTPHeaders: headers });
  const tab = new Tab(page, true, () => {});
  await page.goto(url, { timeout: 120_000 });
  await tab.live(page.getByLabel('Currency'));
  await tab.live(page.getByRole('heading', { level: 1 }));
  return tab;
}

export async function lookAtPage(browser: Browser, url: string): Promise<Look> {
  const tab = await openTab(browser, url);
  await tab.stopsSeeing(tab.page.locator('.skeleton'), `${url} never finished loading.`);
  await tab.settle();

  const scripts = tab.requests.filter((request) => request.resourceType() === 'script');
  let scriptBytes = 0;
  for (const script of new Set(scripts.map((request) => request.url())))
    scriptBytes += gzipSync(await (await fetch(script)).arrayBuffer()).length;
  const look = {
    content: `${await tab.page.title()}\n${await tab.page.locator('.shop').innerText()}`,
    scriptBytes,
    encoding: (await tab.requests[0]!.response())?.headers()['content-encoding'],
    errors: tab.errors.map(({ message }) => message),
  };
  await tab.page.close();
  return look;
}

/** Calls a server function, and waits for the page that it leads to. */
export async function addToCart(browser: Browser, bookUrl: string): Promise<void> {
  const tab = await openTab(browser, bookUrl);
  await tab.click(tab.button('Add to cart'));
  await tab.sees(tab.link('Cart (1)'), `"Add to cart" does not work at ${bookUrl}.`);
  await tab.page.close();
}
