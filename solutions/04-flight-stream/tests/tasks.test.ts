import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, withoutScripts } from '@shared/test-kit';
import { bytesPushedBy } from './read-scripts';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  async function play(start, quote) {
    const tab = await (await start()).open(`/rows?${new URLSearchParams({ quote })}`);
    await tab.click(tab.button('Send the next row'));
    await tab.sees(
      'waiting for another row',
      'After the first row, React should be waiting for the <p>.\nDoes row 0 end in a newline, and refer to a later row?',
    );
    await tab.click(tab.button('Send the next row'), 'There was no second row to send.');
    return tab;
  }

  test.thisStep('React builds the tree from your rows', async ({ start }) => {
    const quote = 'She said "read it"\ntwice.';
    const tab = await play(start, quote);
    const paragraph = tab.page.locator('output > blockquote > p');
    await tab.sees(
      paragraph,
      'After two rows, React did not show a <p> inside a <blockquote>.\nOpen /rows and send them yourself. Is each row valid JSON on one line?',
    );
    expect(await paragraph.textContent(), 'The <p> does not hold the quote').toBe(quote);
  });

  test.thisStep('text that begins with $ stays text', async ({ start }) => {
    const tab = await play(start, '$5 and not $6');
    await tab.sees(
      tab.page.locator('output p', { hasText: /^\$5 and not \$6$/ }),
      'The quote "$5 and not $6" did not arrive as it was.\nWhat does React take a leading $ for? And any other $?',
    );
  });
});

task(2, (test) => {
  test('rows leave while a query is still running', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    const reply = shop.flight(book.path);
    await reply.contains(
      book.description,
      "The reviews query was held open, and the book's rows did not arrive.\nIs something collecting the whole payload before it passes any on?",
    );
    reviews.release();
    expect((await reply.whole()).text, 'The reviews never followed').toContain(book.review);
  });

  test('client references are resolved through the manifest', async ({ start }) => {
    const { text } = await (await start()).flight(book.path).whole();
    assert(
      /^[\da-f]+:I\[.*LikeButton/m.test(text),
      'The payload has no import row (I) for LikeButton.\nWhat does React look a client reference up in?',
    );
  });
});

task(3, (test) => {
  test('the page can be read without JavaScript', async ({ start }) => {
    const shop = await start();
    const html = withoutScripts((await shop.request(book.path).whole()).text);
    assert(
      html.includes(book.description),
      "The HTML does not hold the book's description.\nWhat turns Flight rows back into elements?",
    );
    assert(
      html.includes('Like · 12'),
      'The HTML does not hold the Like button. Client Components render on the server too.',
    );
    expect(shop.count('book'), 'The Server Components should run once for a page').toBe(1);
  });
});

task(4, (test) => {
  async function expectToArrive(load, chunks, message) {
    const { payloadScript } = await load('stack/payload-script.ts');
    const scripts = chunks.map(payloadScript);
    for (const script of scripts) {
      const code = /^<script>([^]+)<\/script>$/.exec(script)?.[1];
      assert(
        code,
        `Each chunk should become one <script>…</script>, but one became ${JSON.stringify(script)}.`,
      );
      assert(
        !/<\/script|<!--/i.test(code),
        'The text of a chunk could end its <script> early.\nYou solved this in step 02.',
      );
    }
    expect([...bytesPushedBy(scripts.join(''))], message).toEqual([...Buffer.concat(chunks)]);
  }

  test.thisStep('text arrives as it was', async ({ load }) => {
    const chunks = ['0:"a\\"b"\n', '1:"</ScRiPt><!--é"\n'].map((text) => Buffer.from(text));
    await expectToArrive(
      load,
      chunks,
      'The scripts did not push the same bytes onto self.__flight',
    );
  });

  test.thisStep('binary data and split characters arrive too', async ({ load }) => {
    const emoji = Buffer.from('📚');
    const chunks = [emoji.subarray(0, 2), emoji.subarray(2), Buffer.from([255, 0, 192])];
    await expectToArrive(
      load,
      chunks,
      'Chunks that are not whole UTF-8 were damaged.\nWhat does toString() do with half a character?',
    );
  });
});

task(5, (test) => {
  test('the page hydrates from the inlined payload', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open(book.path, {
      prepare: (page) =>
        page.addInitScript(() => {
          // The first <h1> to be parsed is the server's.
          new MutationObserver(
            () => (window.firstHeading ??= document.querySelector('h1')),
          ).observe(document, { childList: true, subtree: true });
        }),
    });
    await tab.live(
      tab.button(/Like/),
      'React never took charge of the page.\nIs the payload in it? Tasks 04.3 and 04.4 come first.',
    );
    expect(tab.fetches.length, 'The browser asked for a payload that the page already held').toBe(
      0,
    );
    assert(
      await tab.page.evaluate(() => window.firstHeading.isConnected),
      "React threw away the server's <h1> and made a new one.\nWhich function adopts existing DOM?",
    );
    await tab.click(tab.button('Like · 12'));
    await tab.sees('Like · 13');
  });

  test('Date, Map, Set and every other value survive the trip', async ({ start }) => {
    const tab = await (await start({ app: 'values' })).open('/');
    await tab.sees(
      'Props: equal',
      'A test app passed one value of each type to a Client Component, and they did not arrive equal.',
    );
  });
});
