import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, withoutScripts } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  test('the shell arrives before the slow data, compressed or not', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    const replies = [];
    for (const encoding of ['identity', 'gzip', 'br']) {
      const reply = shop.request(book.path, { headers: { 'Accept-Encoding': encoding } });
      await reply.contains(
        'Loading reviews',
        'The reviews query was held open, and no HTML arrived.\nWhich of React\'s two "ready" callbacks starts your response?',
      );
      expect((await reply.head()).headers.get('Content-Encoding') ?? 'identity').toBe(encoding);
      replies.push(reply);
    }
    reviews.release();
    for (const reply of replies) {
      assert(
        withoutScripts((await reply.whole()).text).includes(book.review),
        'The reviews never followed the shell.',
      );
    }
  });

  test('a button works while the reviews are pending', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    const tab = await shop.open(book.path);
    await tab.click(tab.button('Save for later'));
    await tab.sees(tab.button('Saved'));
    reviews.release();
    await tab.sees(book.review);
  });

  test('a crawler gets the finished page', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    const reply = shop.request(book.path, { headers: { 'User-Agent': 'Googlebot/2.1' } });
    await reviews.reached('The reviews were never queried.');
    // A visitor who came later has the shell, so the crawler's would have left by now.
    await shop.request(book.path).contains('Loading reviews', 'A visitor got no shell.');
    reviews.release();

    const html = withoutScripts(
      (
        await reply.whole(
          'A crawler never got its page.\nWhat calls `start` when `waitForAll` is true?',
        )
      ).text,
    );
    assert(
      html.includes(book.review) && !html.includes('Loading reviews'),
      'A crawler got a fallback, which only a script can replace.\nWhat does `waitForAll` ask for?',
    );
  });
});

task(2, (test) => {
  test('the author and the related books each arrive when ready', async ({ start }) => {
    for (const [slow, fast, fallback, fastText, slowText] of [
      ['author', 'related books', 'Loading the author', book.related, book.bio],
      ['related', 'author', 'Loading related books', book.bio, book.related],
    ]) {
      const shop = await start();
      const gate = shop.hold(slow);
      const tab = await shop.open(book.path);
      await tab.sees(
        tab.heading(book.title),
        `The "${slow}" query was held open, and the whole page waited.\nThe shell is everything outside a Suspense boundary.`,
      );
      await tab.sees(
        fastText,
        `The "${slow}" query was held open, and the ${fast} waited too.\nWhat shares a boundary appears together.`,
      );
      await tab.sees(
        fallback,
        `While the "${slow}" query runs, the page should say "${fallback}…".`,
      );
      gate.release();
      await tab.sees(slowText);
    }
  });
});

task(3, (test) => {
  test('the rating and the reviews are queried together', async ({ start }) => {
    const shop = await start();
    const [rating, reviews] = [shop.hold('rating'), shop.hold('reviews')];
    const reply = shop.request(book.path);
    await rating.reached('The reviews query was held open, and the rating query never started.');
    await reviews.reached(
      'The rating query was held open, and the reviews query never started.\nWhen does React call the children of an async component?',
    );
    rating.release();
    reviews.release();

    const html = withoutScripts((await reply.whole()).text);
    assert(
      html.includes(book.rating) && html.includes(book.review),
      'The page should still show both the rating and the reviews.',
    );
    expect([shop.count('rating'), shop.count('reviews')], 'Each query should run once').toEqual([
      1, 1,
    ]);
  });
});

task(4, (test) => {
  test('the stock button works before the stock is known', async ({ start }) => {
    const shop = await start();
    shop.sql('UPDATE books SET stock = 31 WHERE id = 1');
    const stock = shop.hold('stock');
    const tab = await shop.open(book.path);
    await stock.reached('The stock query should start on the server, with the page.');
    await tab.click(
      tab.button('Is it in stock?'),
      'The stock query was held open, and the "Is it in stock?" button never appeared.\nWho really needs the number, and when?',
    );
    await tab.sees(
      'Checking the shelf',
      'After the click, the card should say "Checking the shelf…" until the number arrives.\nIs `use` called in a component of its own, below the boundary?',
    );
    assert(await tab.shows(tab.heading(book.title)), 'Waiting for the stock hid the page.');

    stock.release();
    await tab.sees('31 copies on the shelf');
    expect(
      tab.fetches.length,
      'The number should come in the stream of the page, with no request of its own',
    ).toBe(0);
  });
});

task(5, (test) => {
  test('rendering stops when the visitor leaves', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    const reply = shop.request(book.path);
    await reviews.reached('The reviews were never queried.');
    reply.hangUp();
    await shop.responseClosed(book.path);

    reviews.release();
    // By the time a later visitor has a whole page, the abandoned render has had its chance.
    const later = await shop.request(book.path).whole();
    assert(
      later.text.includes(book.review),
      'A visitor who stayed did not get the whole page.\nWhich event did you take for "the visitor has left"?',
    );
    expect(
      shop.count('reviewers') - 1,
      "The visitor left, and the server still went on to query the reviewers' names.\nWhich event says that a response is over, however it ended?",
    ).toBe(0);
  });

  test('a render that never finishes ends at the deadline, and no other does', async ({
    start,
  }) => {
    const shop = await start({ env: { RENDER_DEADLINE_MS: '1500' } });
    const lateRenders = () =>
      shop.errors.filter((error) => error.message.includes('1500 ms')).length;
    // This visitor leaves early. A timer left running for them would fire before the next one's.
    const search = shop.hold('search');
    const leaver = shop.request('/');
    await search.reached('The list of books was never queried.');
    leaver.hangUp();
    await shop.responseClosed('/');
    const lateBefore = lateRenders();

    shop.hold('reviews');
    await shop
      .request(book.path)
      .whole(
        'The reviews query never answered, and the response stayed open past the deadline.\nWhat calls stopBecauseLate?',
      );
    await shop.responseClosed(book.path);
    expect(
      lateRenders() - lateBefore,
      'One render ran late, so the log should report one.\nIs the timer cleared when a response closes in time?',
    ).toBe(1);
  });
});
