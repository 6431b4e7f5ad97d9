import { mkdirSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, until } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);
const faults = { app: 'faults', mode: 'production' };

task(1, (test) => {
  test('a missing note gets a stand-in, and any other fault is still an error', async ({
    start,
  }) => {
    const shop = await start();
    const page = async () => (await shop.request(book.path).whole()).text;
    assert(
      (await page()).includes('within two days'),
      'The delivery note exists, and the page does not show it.',
    );

    const note = path.join(shop.dataDir, 'delivery.md');
    unlinkSync(note);
    const html = await page();
    assert(
      html.includes('Ask us about delivery') && html.includes(book.description),
      'The delivery note was deleted, and the page did not show USUAL_NOTE in its place.\nIs the `await` inside your `try`?',
    );
    expect(shop.errors, 'A missing note is expected, and should not be logged').toEqual([]);

    mkdirSync(note);
    await page();
    await until(
      () => shop.errors.length > 0,
      'The note could not be read, because it is a folder, and nobody was told.\nWhich `code` does a missing file have? Let every other error through.',
    );
  });
});

task(2, (test) => {
  test('a failed part leaves the page usable, and can be tried again', async ({ start }) => {
    const shop = await start();
    const reviews = shop.hold('reviews');
    reviews.fail('The database is locked (this test fails the query on purpose)');
    const tab = await shop.open(book.path);
    const alert = tab.page.getByRole('alert').filter({ hasText: 'Could not load reviews' });
    await tab.sees(
      alert,
      'The reviews query failed, and no element with role="alert" says "Could not load reviews".',
    );
    await tab.sees(book.bio, 'The reviews failed, and the author went with them.');
    await tab.fill(tab.page.getByLabel('Your review'), 'Still typing');

    reviews.release();
    await tab.click(tab.button('Try again'));
    await tab.sees(
      book.review,
      'The database is back, but "Try again" did not bring the reviews.\nThe error is in the payload. Who can make a new one?',
    );
    expect(
      await tab.page.getByLabel('Your review').inputValue(),
      '"Try again" lost the state of the page',
    ).toBe('Still typing');
  });
});

task(3, (test) => {
  test('the visitor gets a digest, and the log and the hook get it with the error', async ({
    start,
  }) => {
    const shop = await start(faults);
    const digests = [];
    for (const attempt of [1, 2]) {
      const { text } = await shop.flight(`/early/broken?${attempt}`).whole();
      assert(!text.includes('hunter2'), "The error's message reached the browser in production.");
      const digest = /:E\{"digest":"(.*?)"/.exec(text)?.[1];
      assert(
        digest,
        'A component threw in production, and the payload has no digest for it.\nWhat does `reportError` return?',
      );
      digests.push(digest);

      await until(
        () =>
          shop.errors.some(({ message, stack }) => message === 'hunter2' && stack.includes(digest)),
        `No log entry holds both the error and its digest, ${digest}.`,
      );
      await until(
        () => shop.errors.some(({ message }) => message === `The hook got hunter2 and ${digest}`),
        "The app's onError hook was not called with the error and its digest.",
      );
    }
    assert(
      digests[0] !== digests[1],
      'Two errors got the same digest, so it cannot lead you to one entry in the log.',
    );
    expect(
      (await shop.request('/home').whole()).status,
      'A hook that throws should do no harm',
    ).toBe(200);
  });
});

task(4, (test) => {
  test('a refetch obeys notFound() and redirect()', async ({ start }) => {
    const shop = await start(faults);
    const tab = await shop.open('/');
    await tab.click(tab.link('moved'));
    await tab.sees(
      tab.heading('At /home'),
      'A page called redirect("/home?from=a page"), and the browser did not follow.\nIn production, what is the one part of an error that reaches it?',
    );
    expect(
      new URL(tab.page.url()).searchParams.get('from'),
      'The target of the redirect was changed',
    ).toBe('a page');

    await tab.click(tab.link('missing'));
    await tab.sees(
      tab.heading('Nothing here'),
      "A page called notFound(), and the app's NotFound page did not appear.",
    );
    expect(
      shop.errors.map(({ message }) => message),
      'A signal is no error, and should not be logged',
    ).toEqual([]);
  });

  test('so does a page whose shell has already left', async ({ start }) => {
    const shop = await start(faults);
    for (const [name, heading] of [
      ['moved', 'At /home'],
      ['missing', 'Nothing here'],
      ['broken', 'Something went wrong'],
    ]) {
      const query = shop.hold('book');
      const tab = await shop.open(`/late/${name}`);
      await tab.sees('Waiting');
      query.release();
      await tab.sees(
        tab.heading(heading),
        `/late/${name} should end on "${heading}".\nDoes readSignal tell the two signals from each other, and from a real error?`,
      );
    }
  });

  test('and so does an action', async ({ start }) => {
    const shop = await start(faults);
    for (const [button, heading] of [
      ['Go home', 'At /home'],
      ['Leave from a handler', 'At /home'],
      ['Look in vain', 'Nothing here'],
    ]) {
      const tab = await shop.open('/');
      await tab.click(tab.button(button));
      await tab.sees(
        tab.heading(heading),
        `The action behind "${button}" should lead to "${heading}".`,
      );
      expect(tab.pageLoads).toBe(1);
    }
  });
});

task(5, (test) => {
  test('before the shell, the status is the real one', async ({ start }) => {
    const shop = await start(faults);
    const missing = await shop.request('/early/missing').whole();
    expect(
      [missing.status, missing.text.includes('<h1>Nothing here')],
      'notFound() should give a 404 with the NotFound page',
    ).toEqual([404, true]);

    const moved = await shop.request('/early/moved').whole();
    expect(
      [moved.status, moved.headers.get('Location')],
      'redirect() should give a 307 with its target',
    ).toEqual([307, '/home?from=a%20page']);

    const broken = await shop.request('/early/broken').whole();
    expect(
      [broken.status, broken.text.includes('<h1>Something went wrong')],
      'Any other error should give a 500 with the crash page',
    ).toEqual([500, true]);

    const crawled = await shop
      .request('/late/missing', { headers: { 'User-Agent': 'Googlebot/2.1' } })
      .whole();
    expect(
      crawled.status,
      'A crawler waits for the whole page, so it should get the real status even then',
    ).toBe(404);
  });

  test('a form without JavaScript is redirected with 303', async ({ start }) => {
    const shop = await start(faults);
    for (const [button, status, heading] of [
      ['Go home', 303, 'At /home'],
      ['Look in vain', 404, 'Nothing here'],
    ]) {
      const tab = await shop.open('/', { javaScriptEnabled: false });
      const posts = [];
      tab.page.on(
        'response',
        (response) => response.request().method() === 'POST' && posts.push(response.status()),
      );
      await tab.click(tab.button(button));
      await until(() => posts.length > 0, 'The form got no answer.');
      expect(
        posts[0],
        `The status after "${button}" is wrong.\nWhich redirect tells a browser to follow with a GET?`,
      ).toBe(status);
      await tab.sees(tab.heading(heading));
    }
  });
});
