import { expect } from 'vitest';
import { testsFor, until } from '@shared/test-kit';

const { behaviour } = testsFor(import.meta.url);
const app = { app: 'react', mode: 'production' };

behaviour('What React documents', (test) => {
  test('context, use, lazy, useId, browser, streams, Activity and resource hints', async ({
    start,
  }) => {
    const shop = await start(app);
    const tab = await shop.open('/');
    for (const text of [
      'Theme: dusk',
      'Used on the server',
      'Used in the client',
      'Lazy on the server',
      'Same id: true',
      'In a object',
      'Streamed: a,b a,b',
    ])
      await tab.sees(text);
    await until(
      () => tab.page.getByAltText('A dot').evaluate((image) => image.naturalWidth === 7),
      'The image did not load.',
    );
    expect(await tab.shows('Hidden away')).toBe(false);
    expect((await shop.request('/').whole()).text).toMatch(
      /<link rel="preload"[^>]*fetchPriority="low"[^]*<\/head>/,
    );
    expect([tab.errors, shop.errors]).toEqual([[], []]);
  });

  test('cache lasts for one render, and cacheSignal says when that is over', async ({ start }) => {
    const shop = await start(app);
    for (const text of ['Render 1, after 0', 'Render 2, after 1']) {
      expect((await shop.request('/cache').whole()).text).toContain(`<p>${text}</p><p>${text}</p>`);
    }
  });

  test('server functions take server functions, and return generators, elements and closures', async ({
    start,
  }) => {
    const tab = await (await start(app)).open('/calls');
    await tab.click(tab.button('Call'));
    await tab.sees('Results: 8 10 3,2,1');
    await tab.click(tab.button('Badge'));
    await tab.sees('From a returned closure');
  });

  test('useActionState follows its permalink without JavaScript, and stays put with it', async ({
    start,
  }) => {
    const shop = await start(app);
    for (const [javaScriptEnabled, path] of [
      [false, '/permalink'],
      [true, '/form'],
    ]) {
      const tab = await shop.open('/form', { javaScriptEnabled });
      await tab.click(tab.button('Greet'));
      await tab.sees('Hello, Wren');
      expect(new URL(tab.page.url()).pathname).toBe(path);
    }
  });
});
