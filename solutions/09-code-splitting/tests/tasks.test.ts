import { readFileSync } from 'node:fs';
import path from 'node:path';
import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, until, WINTER_FERRY as otherBook } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

/** The paths of the scripts that a tab has downloaded, and that hold some text. */
function scriptsWith(text, shop, tab) {
  return tab.requests
    .filter((request) => request.resourceType() === 'script')
    .map((request) => new URL(request.url()).pathname)
    .filter((file) => readFileSync(path.join(shop.build.outDir, file), 'utf8').includes(text));
}

task(1, (test) => {
  const SANITISER = 'allowedSchemesByTag';

  test('only an editor downloads the parser, and the preview equals what the server renders', async ({
    start,
  }) => {
    const shop = await start();
    const tab = await shop.open(book.path);
    await tab.live(tab.button('Edit'));
    await tab.settle();
    assert(
      scriptsWith(SANITISER, shop, tab).length === 0,
      'A reader who never clicked Edit downloaded the Markdown libraries.\nWhich kind of import waits until it is needed?',
    );
    const fromServer = await tab.page.locator('.book-summary .markdown').innerHTML();

    const held = [];
    await tab.page.route('**/*.js', (route) => held.push(route));
    await tab.click(tab.button('Edit'));
    await tab.sees(
      tab.page.getByLabel('Description'),
      'The parser was held back, and the whole editor waited for it.\nWhere is the nearest Suspense boundary?',
    );
    await until(
      () => held.length > 0,
      'The preview was not rendered in the browser: no script was requested.',
    );
    await tab.page.route('**/*.js', (route) => route.continue());
    for (const route of held) await route.continue();
    const preview = tab.page.getByLabel('Preview').locator('.markdown');
    await tab.sees(
      preview,
      'After a click on Edit, the preview never showed the output of <Markdown>.',
    );
    expect(await preview.innerHTML(), "The preview differs from the server's rendering").toBe(
      fromServer,
    );
    assert(
      scriptsWith(SANITISER, shop, tab).length > 0,
      'The preview was not rendered in the browser.',
    );

    // React hides what it has shown when that suspends again.
    await tab.page.getByLabel('Preview').evaluate((section) => {
      const flickers = (change) => change.attributeName === 'style' || change.target === section;
      new MutationObserver((changes) => (window.hasFlickered ||= changes.some(flickers))).observe(
        section,
        { subtree: true, childList: true, attributes: true },
      );
    });
    await tab.fill(tab.page.getByLabel('Description'), 'Now in **hardback**');
    await tab.sees(
      preview.locator('strong', { hasText: 'hardback' }),
      'The preview did not follow the typing.',
    );
    assert(
      !(await tab.page.evaluate(() => window.hasFlickered)),
      'The preview disappears for a moment on every keystroke.\nIs `lazy` called during a render?',
    );
  });
});

task(2, (test) => {
  test("only the chosen viewer's code is fetched, and the HTML asks for it", async ({ start }) => {
    for (const [flag, chosen, other] of [
      ['flip', 'Turn the book over', 'Tilt the book'],
      ['tilt', 'Tilt the book', 'Turn the book over'],
    ]) {
      const shop = await start({ env: { COVER_VIEWER: flag } });
      const tab = await shop.open(book.path);
      await tab.live(
        flag === 'flip' ? tab.button(chosen) : tab.page.getByLabel(chosen),
        `The flag is "${flag}", and that viewer is not on the page.`,
      );
      await tab.settle();
      assert(
        scriptsWith(other, shop, tab).length === 0,
        `The flag is "${flag}", and the browser downloaded the other viewer too.\nOn which side is the choice made?`,
      );

      const [file] = scriptsWith(chosen, shop, tab);
      const { text } = await shop.request(book.path).whole();
      assert(
        text.includes(`<script src="${file}"`),
        `The HTML has no <script> for the ${flag} viewer, so its download starts only after other code has run.\nThe server knows the flag. Does the browser have to choose?`,
      );
    }
  });
});

task(3, (test) => {
  test('the picker changes prices inside Server Components, page after page', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    const price = tab.page.locator('.book-summary .price');
    await tab.live(price);
    await (await tab.live(tab.page.getByLabel('Currency'))).selectOption('EUR');
    await tab.sees(
      price.getByText('€11.69'),
      'The picker says EUR, and the price stayed in dollars.\nDo the two share one state?',
    );
    expect(tab.fetches.length, 'A change of currency needs no request').toBe(0);

    await tab.click(tab.link(otherBook.title));
    await tab.sees(tab.heading(otherBook.title));
    await tab.sees(price.getByText('€18.89'), 'The next book forgot the currency.');
  });
});

task(4, (test) => {
  test('a package without a directive works from a Server Component', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.click(tab.button('Open on your phone'));
    const canvas = tab.page.locator('aside canvas');
    await tab.sees(canvas, 'The card opened, and there is no QR code on a <canvas> in it.');
    const isDrawn = () =>
      canvas.evaluate((element) => element.getContext('2d').getImageData(0, 0, 1, 1).data[3] > 0);
    await until(isDrawn, 'The <canvas> stayed empty. Are the props passed on to the package?');
    assert(
      (await canvas.getAttribute('aria-label'))?.includes(book.path),
      'The share card passes an aria-label, and it did not reach the <canvas>.\nAre all the props passed on?',
    );
  });
});
