import { setImmediate as nextTurn } from 'node:timers/promises';
import { assert, expect } from 'vitest';
import {
  SALT_ORCHARD as book,
  testsFor,
  until,
  WINTER_FERRY as otherBook,
  within,
} from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

const reviewBox = (tab) => tab.page.getByLabel('Your review');
const searchBox = (tab) => tab.page.getByRole('searchbox');
const pathOf = (tab) => tab.page.url().replace(/^.*?\/\/[^/]*/, '');
const firstReview = (tab, text) => tab.page.locator('.review').first().filter({ hasText: text });

task(1, (test) => {
  test('a link refetches the tree, and client state survives', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open(book.path);
    await tab.fill(reviewBox(tab), 'Half a thought');
    await tab.click(tab.button('Is it in stock?'));
    await tab.sees('7 copies');
    await tab.sees(firstReview(tab, 'Lent it'));

    const reviews = shop.hold('reviews');
    await tab.click(tab.link('Best first'));
    await reviews.reached('A click on "Best first" did not ask the server for anything.');
    expect(
      tab.pageLoads,
      'A click on a link loaded a whole new page.\nWhat could you fetch in its place?',
    ).toBe(1);
    // A later request has got as far, so the browser has had the first rows of its own.
    await shop.flight(book.path).contains(book.bio, 'The server sent no rows.');
    await tab.settle();
    await tab.lacks(
      'Loading reviews',
      'While the new reviews were loading, the old ones were replaced by a fallback.\nIs setScreen still in a transition after the await?',
    );

    reviews.release();
    await tab.sees(firstReview(tab, book.review), 'The reviews never changed their order.');
    expect(pathOf(tab), 'The address did not follow').toBe(`${book.path}?order=best`);
    expect(await reviewBox(tab).inputValue(), 'The half-written review is gone').toBe(
      'Half a thought',
    );
    assert(await tab.shows('7 copies'), 'The opened stock card closed again.');
  });

  test('when no payload comes, the browser loads the page', async ({ start }) => {
    const tab = await (await start()).open('/');
    await tab.live(tab.link(book.title));
    await tab.page.route(book.path, (route) =>
      route.request().resourceType() === 'fetch'
        ? route.fulfill({ status: 502, contentType: 'text/html', body: '<h1>Bad gateway</h1>' })
        : route.continue(),
    );
    await tab.click(tab.link(book.title));
    await tab.sees(
      tab.heading(book.title),
      'The refetch got an error page from a proxy, and the visitor never reached the book.\nWhat should happen when fetchTree() rejects?',
    );
  });
});

task(2, (test) => {
  test('typing searches, says so, and keeps the caret', async ({ start }) => {
    const tab = await (await start()).open('/');
    await (await tab.live(searchBox(tab))).focus();
    const held = [];
    let isHolding = true;
    await tab.page.route(/[?&]q=/, (route) => (isHolding ? held.push(route) : route.continue()));
    await tab.page.keyboard.type('moons');
    await until(
      () => held.some((route) => new URL(route.request().url()).searchParams.get('q') === 'moons'),
      '"moons" was typed into the search box, and the server was never asked for it.',
    );
    await tab.sees(
      tab.page.getByRole('status').filter({ hasText: 'Searching' }),
      'While results are on their way, an element with role="status" should say "Searching…".',
    );
    assert(
      await tab.shows(tab.link(book.title)),
      'The old results should stay until the new ones are there.',
    );
    await searchBox(tab).evaluate((input) => input.setSelectionRange(1, 3));

    // One reply after another. Replies that overtake each other are the next task's problem.
    isHolding = false;
    for (const route of held) {
      await route.continue().catch(() => {});
      await tab.fetchesEnded([route.request()]);
      await tab.settle();
    }
    await tab.stopsSeeing(tab.link(book.title), 'The results never changed.');
    await tab.stopsSeeing(
      'Searching',
      'The results are there, but the page still says "Searching…".',
    );
    const box = await searchBox(tab).evaluate((input) => [
      input.value,
      input === document.activeElement,
      input.selectionStart,
      input.selectionEnd,
    ]);
    expect(box, 'The text, focus or selection of the search box was lost').toEqual([
      'moons',
      true,
      1,
      3,
    ]);
  });

  test('the search text stays text, and typing leaves no trail in the history', async ({
    start,
  }) => {
    const shop = await start();
    const tab = await shop.open('/');
    await tab.live(searchBox(tab));
    const entries = await tab.page.evaluate(() => history.length);
    await tab.fill(searchBox(tab), 'salt & #1');
    await tab.sees(
      'No books found',
      'A search for "salt & #1" should find nothing.\nIs the text encoded before it goes into the URL?',
    );
    expect(
      await tab.page.evaluate(() => history.length),
      'Typing added to the history, so Back would undo it letter by letter',
    ).toBe(entries);

    await tab.click(tab.link('Low Tide Books'));
    await tab.sees(tab.link(book.title));
    await until(
      async () => (await searchBox(tab).inputValue()) === '',
      'A link led back to all books, and the old search stayed in the box.\nWhich hook shows your own value during a transition, and the prop after it?',
    );
  });
});

task(3, (test) => {
  async function twoRequests(load) {
    const latestOnly = (await load('stack/latest-only.ts')).createLatestOnly();
    const request = () => {
      const handle = {};
      handle.outcome = latestOnly(
        (signal) =>
          new Promise((resolve, reject) => Object.assign(handle, { signal, resolve, reject })),
      ).catch((error) => `rejected: ${error}`);
      return handle;
    };
    const older = request();
    await nextTurn();
    const newer = request();
    await nextTurn();
    return { older, newer, request };
  }
  const outcomeOf = (request) =>
    within(
      request.outcome,
      'A request never settled. The transition that waits for it would never end.',
    );

  test.thisStep('an overtaken request is aborted, and its outcome is dropped', async ({ load }) => {
    for (const end of ['resolve', 'reject']) {
      const { older, newer } = await twoRequests(load);
      expect(
        [older.signal.aborted, newer.signal.aborted],
        'A second request began. Only the signal of the first should be aborted',
      ).toEqual([true, false]);
      newer.resolve('new');
      expect(await outcomeOf(newer), 'The newest request should give its result').toBe('new');
      older[end]('old');
      expect(
        await outcomeOf(older),
        `An overtaken request went on to ${end}, and that reached the router`,
      ).toBeUndefined();
    }
  });

  test.thisStep(
    'the newest request can fail, and a finished one is left alone',
    async ({ load }) => {
      const { newer, request } = await twoRequests(load);
      newer.resolve('new');
      await outcomeOf(newer);
      const last = request();
      await nextTurn();
      assert(
        !newer.signal.aborted,
        'A request that had already resolved was aborted.\nIts page is on screen, and may still be streaming in.',
      );
      last.reject('offline');
      expect(
        await outcomeOf(last),
        'When the newest request fails, the router has to hear of it',
      ).toBe('rejected: offline');
    },
  );

  test('replies released out of order leave the newest page on screen', async ({ start }) => {
    const tab = await (await start()).open('/');
    await tab.live(tab.link(book.title));
    let slow;
    await tab.page.route(book.path, (route) => (slow = route));
    await tab.click(tab.link(book.title));
    await until(() => slow, 'A click on a book fetched nothing.');
    await tab.click(tab.link(otherBook.title));
    await tab.sees(
      tab.heading(otherBook.title),
      'A slow older request kept the newer page from appearing.',
    );

    await slow.continue();
    await tab.settle();
    assert(
      await tab.shows(tab.heading(otherBook.title)),
      'The late reply replaced the newer page.',
    );
    expect(pathOf(tab)).toBe(otherBook.path);
  });
});

task(4, (test) => {
  test('Back and Forward bring back the page and its scroll position', async ({ start }) => {
    const tab = await (await start()).open('/', { viewport: { width: 400, height: 500 } });
    const link = await tab.live(tab.link('The Quiet Engine'));
    await link.scrollIntoViewIfNeeded();
    await tab.settle();
    const scrollY = () => tab.page.evaluate(() => Math.round(window.scrollY));
    const before = await scrollY();
    await tab.click(link);
    await tab.sees(tab.heading('The Quiet Engine'));
    // A learner's "Searching…" may move the page by a line while the next one loads.
    const isNear = (position) => before > 1000 && Math.abs(position - before) < 60;
    let after;

    await tab.page.evaluate(() => history.back());
    await tab.sees(
      tab.heading('All books'),
      'Back changed the address, and the page stayed as it was.\nWhich event tells you?',
    );
    await until(
      async () => isNear((after = await scrollY())),
      () =>
        `Back scrolled to ${after}, and not to the old position, ${before}.\nWhich \`move\` is it?`,
    );
    await tab.page.evaluate(() => history.forward());
    await tab.sees(tab.heading('The Quiet Engine'), 'Forward did not bring the book back.');
    expect(tab.pageLoads, 'Back or Forward reloaded the page').toBe(1);
  });

  test('a jump within the page fetches nothing', async ({ start }) => {
    const tab = await (await start()).open('/');
    await tab.live(searchBox(tab));
    await tab.page.evaluate(() => (location.hash = 'main'));
    await tab.settle();
    expect(
      tab.fetches.length,
      'A jump to #main fetched the page again.\nThat fires popstate too. Is it another page?',
    ).toBe(0);
  });

  test('rapid Back and Forward end with address and content in agreement', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open('/');
    await tab.click(tab.link(book.title));
    await tab.sees(tab.heading(book.title));
    await tab.click(tab.link(otherBook.title));
    await tab.sees(tab.heading(otherBook.title));

    // No reply gets through, so each step begins before the one before it has finished.
    const held = [];
    let isHolding = true;
    await tab.page.route('**/*', (route) => (isHolding ? held.push(route) : route.continue()));
    for (const delta of [-1, -1, 1, 1, -1, 1, -1, -1, 2]) {
      await tab.page.evaluate(
        (steps) =>
          new Promise((resolve) => {
            addEventListener('popstate', () => resolve(), { once: true });
            history.go(steps);
          }),
        delta,
      );
    }
    await tab.settle();
    isHolding = false;
    for (const route of held.reverse()) await route.continue().catch(() => {});
    // The page at the end is the one at the start, so wait for every reply before looking.
    await tab.fetchesEnded();
    await tab.settle();
    assert(
      await tab.shows(tab.heading(otherBook.title)),
      `After quick steps back and forward the address is ${otherBook.path}, but another page is on screen.\nIs \`knownPath\` up to date after each step?`,
    );
    expect(pathOf(tab)).toBe(otherBook.path);

    await tab.page.evaluate(() => history.back());
    await tab.sees(
      tab.heading(book.title),
      'After quick steps back and forward, Back stopped working.',
    );
  });
});

task(5, (test) => {
  test('a draft survives a change of order, but does not follow to another book', async ({
    start,
  }) => {
    const tab = await (await start()).open(book.path);
    await tab.fill(reviewBox(tab), 'About the orchard');
    await tab.click(tab.button('Hide reviews'));
    await tab.click(tab.link('Best first'));
    await until(() => pathOf(tab).includes('best'), 'The order never changed.');
    expect(
      await reviewBox(tab).inputValue(),
      'A change of order threw the draft away.\nWhat exactly should a new key stand for?',
    ).toBe('About the orchard');
    await tab.sees(tab.button('Show reviews'), 'A change of order reopened the panel.');

    await tab.click(tab.link(otherBook.title));
    await tab.sees(tab.heading(otherBook.title));
    expect(
      await reviewBox(tab).inputValue(),
      'The draft about one book turned up in the form of another.\nHow do you tell React that this is a different page?',
    ).toBe('');
    await tab.sees(
      otherBook.review,
      "The other book's reviews are hidden, because the last book's panel was closed.",
    );
  });
});
