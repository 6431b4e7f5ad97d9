import { setImmediate as nextTurn } from 'node:timers/promises';
import { assert, expect } from 'vitest';
import {
  SALT_ORCHARD as book,
  testsFor,
  until,
  WINTER_FERRY as otherBook,
  within,
} from '@shared/test-kit';
import { showPayload } from '@solutions/03-server-client-split/stack/fresh-payloads';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  test('overlapping requests each see their own cookies and headers', async ({ start }) => {
    const shop = await start({ app: 'visitors' });
    const query = shop.hold('book');
    const visitors = [
      ['Wren', 'en'],
      ['Yuzuki', 'ja'],
    ];
    const replies = visitors.map(([name, language]) =>
      shop.request('/', { headers: { Cookie: `name=${name}`, 'Accept-Language': language } }),
    );
    await until(
      () => shop.count('book') === 2,
      'Two requests were sent, and they did not both start rendering.',
    );
    query.release();

    const headings = await Promise.all(
      replies.map(async (reply) => /<h1>(.*?)</.exec((await reply.whole()).text)?.[1]),
    );
    expect(
      headings,
      'Two requests overlapped, and each read its cookie after an await.\nWhat follows a request across awaits?',
    ).toEqual(['Wren in en', 'Yuzuki in ja']);
  });

  test('cached data cannot read them', async ({ start }) => {
    const shop = await start({ app: 'visitors' });
    const { text } = await shop.request('/cached', { headers: { Cookie: 'name=Wren' } }).whole();
    assert(
      !text.includes('Wren in'),
      "Cached data read a visitor's cookie, and would be served to the next visitor.\nDoes runWith(undefined, …) hide the request?",
    );
  });

  test("one visitor's cart never reaches another", async ({ start }) => {
    const shop = await start();
    const first = await shop.open(book.path);
    await first.click(first.button('Add to cart'));
    await first.sees('Cart (1)');
    const second = await shop.open('/cart');
    await second.sees('Your cart is empty', "A new visitor saw someone else's cart.");
  });
});

task(2, (test) => {
  test('the cart is queried once for a page, and again for the next', async ({ start }) => {
    const shop = await start();
    for (const pages of [1, 2]) {
      await shop.request('/cart', { headers: { Cookie: 'cart=mine' } }).whole();
      expect(
        shop.count('cart'),
        `The header and the page both need the cart. After ${pages} page(s), the number of queries is wrong.\nHow long should the result be kept?`,
      ).toBe(pages);
    }
  });

  test('the author is preloaded while the book is loading', async ({ start }) => {
    const shop = await start();
    const bookQuery = shop.hold('book');
    const reply = shop.request(book.path);
    await until(
      () => shop.count('author') > 0,
      "The book's query was held open, and the author's never started.",
    );
    bookQuery.release();
    expect((await reply.whole()).text).toContain(book.bio);
    expect(shop.count('author'), 'The preload and the component should share one query').toBe(1);
  });

  test('a preload that fails does not take the server down', async ({ start }) => {
    const shop = await start();
    const bookQuery = shop.hold('book');
    shop
      .hold('author')
      .fail(
        'The test failed the preloaded query, and nothing was there to catch that. A preload needs a `catch`.',
      );
    const reply = shop.request('/books/999');
    await until(() => shop.count('author') > 0, "The author's query never started.");
    await shop.request('/cart').whole();
    bookQuery.release();
    expect((await reply.whole()).status).toBe(404);
  });
});

task(3, (test) => {
  test('concurrent misses run one query, and later requests none', async ({ start }) => {
    const shop = await start();
    const query = shop.hold('book');
    const headers = { Cookie: 'cart=mine' };
    const replies = [1, 2, 3].map(() => shop.request(book.path, { headers }));
    await until(
      () => shop.count('cart') >= 3,
      'Three requests were sent, and they did not all start rendering.',
    );
    query.release();
    await Promise.all(replies.map((reply) => reply.whole()));
    expect(
      shop.count('book'),
      'Three requests missed the cache at the same time.\nWhat can you store before the value exists?',
    ).toBe(1);

    expect((await shop.request(book.path).whole()).text).toContain(book.description);
    expect(
      (await shop.request('/books/2').whole()).text,
      'Another key should give another value',
    ).toContain('The harbour clock');
    expect(
      shop.count('book'),
      'A second book costs one query, and the first again costs none',
    ).toBe(2);
  });

  test.thisStep('an entry expires, and a failure is not kept', async ({ load }) => {
    const { cached } = await load('stack/data-cache.ts');
    let loads = 0;
    const read = () => cached({ key: 'short-lived', seconds: 0.05 }, async () => ++loads);
    await until(
      async () => (await read()) > 1,
      'An entry with a lifetime of 50 ms was never loaded again.',
    );

    const options = { key: 'flaky', seconds: 60 };
    await within(
      cached(options, () => Promise.reject(new Error('locked'))).catch(() => {}),
      'A load that failed never settled.',
    );
    const second = await cached(options, async () => 'fine').catch(() => 'the old failure');
    expect(second, 'A load failed once, and the cache kept the failure').toBe('fine');
  });
});

task(4, (test) => {
  test.thisStep('a tag or a path drops its own entries, and no others', async ({ load }) => {
    const { cached, revalidatePath, revalidateTag } = await load('stack/data-cache.ts');
    async function reloaded() {
      const keys = [];
      for (const [key, tags, path] of [
        ['a', ['x', 'y'], '/1'],
        ['b', ['y'], '/2'],
        ['c', ['yy'], '/2/3'],
      ]) {
        await cached({ key, seconds: 60, tags, path }, async () => keys.push(key));
      }
      return keys;
    }
    await reloaded();
    revalidateTag('y');
    expect(
      await reloaded(),
      'a and b have the tag "y", and c has "yy". After revalidateTag("y"), the wrong ones were loaded again',
    ).toEqual(['a', 'b']);
    revalidatePath('/2');
    expect(
      await reloaded(),
      'Only b was read by the page /2. After revalidatePath("/2"), the wrong ones were loaded again',
    ).toEqual(['b']);
  });

  test('a like shows, even if the book was read while it was being saved', async ({ start }) => {
    const shop = await start();
    const saving = shop.hold('like');
    const tab = await shop.open(book.path);
    await tab.click(tab.button('Like · 12'));
    await saving.reached('The like was never saved.');
    await shop.request(book.path).whole();
    shop.sql('UPDATE books SET likes = 40 WHERE id = 1');
    saving.release();
    await tab.sees(
      'Like · 41',
      'The like was saved, and the page still shows the cached count.\nIs the entry dropped, and is that after the write?',
    );
  });
});

task(5, (test) => {
  test('Back needs no request, until an action has run', async ({ start }) => {
    const tab = await (await start()).open('/');
    async function expectFetches(count, heading, move, message) {
      const before = tab.fetches.length;
      await move();
      await tab.sees(tab.heading(heading));
      expect(tab.fetches.length - before, message).toBe(count);
    }
    const back = () => tab.page.evaluate(() => history.back());

    await expectFetches(
      1,
      book.title,
      () => tab.click(tab.link(book.title)),
      'A link should fetch its page',
    );
    await tab.sees(book.review);
    await expectFetches(
      1,
      otherBook.title,
      () => tab.click(tab.link(otherBook.title)),
      'A link should fetch its page',
    );
    await expectFetches(0, book.title, back, 'Back fetched a page that was seen a moment ago');
    await expectFetches(
      1,
      otherBook.title,
      () => tab.click(tab.link(otherBook.title)),
      'A click on a link should ask the server, even for a page that is in the cache',
    );

    await tab.click(tab.button('Add to cart'));
    await tab.sees('Cart (1)');
    await expectFetches(
      1,
      book.title,
      back,
      'After an action, Back showed a page from before it.\nWhat tells you that an action has run?',
    );
    await tab.sees('Cart (1)');
  });

  test.thisStep('a page that was loading during an action is not kept', async ({ load }) => {
    const { withRouterCache } = await load('stack/router-cache.ts');
    const replies = [];
    const cachedLoad = withRouterCache(() => new Promise((resolve) => replies.push(resolve)), {
      path: '/',
    });
    const visit = (reason) =>
      cachedLoad('http://shop.example/cart', { reason, signal: new AbortController().signal });

    const slow = visit('push');
    await until(() => replies.length === 1, 'A link did not call `load`.');
    showPayload({ path: '/' });
    replies[0]({ path: '/cart' });
    await within(slow, 'The load never resolved.');
    void visit('traverse');
    await nextTurn();
    expect(
      replies.length,
      'A fetch began before an action and ended after it, and Back was answered with its stale page.\nWhich map did that fetch begin with?',
    ).toBe(2);
  });
});
