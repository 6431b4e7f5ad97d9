import { expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor } from '@shared/test-kit';
import { expectNoSeriousFindings } from '@shared/test-kit/axe';
import { measureScripts, totalBytes } from '@shared/test-kit/measure-scripts';

const { behaviour } = testsFor(import.meta.url);

behaviour('The finished shop', (test) => {
  test('the book page stays within 100 kB of gzipped JavaScript', async ({ start }) => {
    const bytes = totalBytes(await measureScripts(await start({ mode: 'production' })));
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(100_000);
  });

  test('axe finds nothing serious, and nothing overflows a phone', async ({ start }) => {
    const shop = await start({ mode: 'production' });
    const tab = await shop.open(book.path, { viewport: { width: 360, height: 700 } });
    await tab.click(tab.button('Add to cart'));
    await tab.sees('Cart (1)');
    for (const path of [book.path, '/', '/cart', '/account', '/authors', '/nowhere']) {
      await tab.page.goto(path);
      await tab.live(tab.page.locator('h1'));
      await tab.stopsSeeing(/^Loading /, 'The page never finished.');
      await expectNoSeriousFindings(tab);
      expect(await tab.page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
    }
  });

  test('only a signed-in reader can publish a description', async ({ start }) => {
    const shop = await start({ mode: 'production' });
    const tab = await shop.open(book.path);
    async function publish() {
      await tab.click(tab.button('Edit'));
      await tab.fill(tab.page.getByLabel('Description'), 'A *new* blurb');
      await tab.click(tab.button('Publish'));
    }
    await publish();
    await tab.sees('Sign in to edit');
    expect(shop.count('set-description')).toBe(0);

    await tab.click(tab.link('Sign in'));
    await tab.click(tab.button('Sign in as Bram'));
    await tab.click(tab.link(book.title));
    await publish();
    await tab.sees(tab.button('Edit'));
    await tab.sees('A new blurb');
  });
});
