import { once } from 'node:events';
import { createServer } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, until, within } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);
const production = { mode: 'production' };

task(1, (test) => {
  test('a prerendered page runs no query, as HTML or as Flight', async ({ start }) => {
    const shop = await start({ ...production, prerender: true });
    const afterBuild = shop.queries.length;
    const tab = await shop.open('/authors');
    await tab.click(tab.link('Maren Oakhollow'));
    await tab.sees(tab.link(book.title));
    expect(
      shop.queries.slice(afterBuild).map(({ name }) => name),
      'The app lists /authors and /authors/1 for prerendering, and a visit to them still ran queries',
    ).toEqual([]);
    expect(tab.pageLoads).toBe(1);
  });

  test('another static page is rendered once, on demand', async ({ start }) => {
    const shop = await start(production);
    const replies = await Promise.all(
      [shop.request('/authors/2'), shop.flight('/authors/2'), shop.request('/authors/2')].map(
        (reply) => reply.whole(),
      ),
    );
    for (const { text } of replies) expect(text).toContain('The Ninth Stair');
    expect(
      shop.count('search'),
      'Three visitors asked for /authors/2. It should be rendered for the first, and kept',
    ).toBe(1);
    expect(
      (await shop.request('/authors/99').whole()).status,
      'A static page that calls notFound() should be left to the next handler',
    ).toBe(404);
  });
});

task(2, (test) => {
  test('each page has its own title and description, in the head', async ({ start }) => {
    const shop = await start(production);
    const [head] = (await shop.request(book.path).whole()).text.split('</head>');
    assert(
      head.includes('<title>The Salt Orchard · Low Tide Books</title>'),
      'The <head> of the book page has no <title>The Salt Orchard · Low Tide Books</title>.\nA <title> needs one string as its child, and not several.',
    );
    assert(
      /<meta name="description" content="Fiction by Maren Oakhollow\."/.test(head),
      'The <head> of the book page has no <meta name="description">.',
    );

    const tab = await shop.open(book.path);
    await tab.click(tab.link('Low Tide Books'));
    await until(
      async () => (await tab.page.title()) === 'All books · Low Tide Books',
      'After a click on a link, the title did not follow.',
    );
    expect(
      await tab.page.locator('meta[name=description]').count(),
      'A page without a description should have no such <meta>',
    ).toBe(0);
  });
});

task(3, (test) => {
  test('assets are compressed and kept for a year, and nothing else is', async ({ start }) => {
    const shop = await start(production);
    const page = await shop.request('/').whole();
    for (const pattern of [/\/assets\/main\.\w+\.js/, /\/assets\/main\.\w+\.css/]) {
      const [file] = pattern.exec(page.text);
      const { headers } = await shop
        .request(file, { headers: { 'Accept-Encoding': 'gzip' } })
        .whole();
      expect(
        headers.get('Cache-Control'),
        `${file} can never change, so it should be cached for a year.\nA number in \`maxAge\` counts milliseconds`,
      ).toContain('max-age=31536000');
      expect(headers.get('Cache-Control'), 'Even a reload need not ask for it again').toContain(
        'immutable',
      );
      expect(
        headers.get('Content-Encoding'),
        `${file} was sent uncompressed.\nDoes the compressor come before the files?`,
      ).toBe('gzip');
    }

    const gone = await shop.request('/assets/gone.js').whole();
    expect(gone.status).toBe(404);
    expect(
      gone.headers.get('Cache-Control') ?? '',
      'A 404 must not be cached: during a deploy, the file may be there in a moment',
    ).not.toContain('31536000');
  });
});

task(4, (test) => {
  test('a tab from an older build loads the next page in full', async ({ start }) => {
    const tab = await (await start(production)).open('/');
    await tab.click(tab.link('Cart'));
    await tab.sees(tab.heading('Your cart'));
    expect(tab.pageLoads, 'The build has not changed, so a link should only refetch').toBe(1);

    await tab.page.route('/account', async (route) => {
      if (route.request().isNavigationRequest()) return route.continue();
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace('"build":"', '"build":"newer'),
      });
    });
    await tab.click(tab.link('Sign in'));
    await tab.sees(tab.heading('Sign in'));
    expect(
      tab.pageLoads,
      'The payload came from a newer build, and the old tab rendered it.\nWhat makes the router fall back on a full load?',
    ).toBe(2);
  });

  test('a chunk that is gone causes one reload, and no loop', async ({ start }) => {
    const tab = await (await start(production)).open('/');
    await tab.live(tab.link(book.title));
    let gone;
    await tab.page.route('**/*.js', (route) =>
      route.request().url().includes(gone) ? route.fulfill({ status: 404 }) : route.continue(),
    );

    for (const [chunk, reloads, message] of [
      [
        'like-button',
        1,
        'A chunk answered 404, and the page should reload exactly once.\nWhat remembers something across a reload?',
      ],
      ['review-form', 1, 'Later, another chunk was gone. That deserves one reload of its own'],
      [
        'like-button',
        0,
        'The first chunk was gone again. With two missing, they could take turns for ever.\nIs every file remembered?',
      ],
    ]) {
      gone = chunk;
      const before = tab.pageLoads + 1;
      await tab.page.goto(book.path, { waitUntil: 'commit' }).catch(() => {}); // The reload may cut in.
      await until(() => tab.pageLoads - before >= reloads, message);
      await until(
        async () =>
          tab.pageLoads - before > reloads ||
          (await tab.shows(tab.heading('Something went wrong'))),
        'The page neither reloaded nor said that something is wrong.',
      );
      await tab.settle().catch(() => {}); // A page that is reloading cannot settle.
      expect(tab.pageLoads - before, message).toBe(reloads);
    }
  });
});

task(5, (test) => {
  async function serverWithOpenResponse(load) {
    const { shutDown } = await load('stack/shut-down.ts');
    // With this keep-alive, a connection that is left open would outlast the test.
    const server = createServer({ keepAliveTimeout: 600_000 }).listen(0, '127.0.0.1').unref();
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    const text = fetch(url)
      .then((response) => response.text())
      .catch(() => 'cut off');
    const [, response] = await once(server, 'request');
    response.write('the shell, ');
    return { shutDown: (graceMs) => shutDown(server, graceMs), server, response, text };
  }

  test.thisStep(
    'an open response is finished, and new visitors are turned away',
    async ({ load }) => {
      const { shutDown, server, response, text } = await serverWithOpenResponse(load);
      let isDone = false;
      const done = shutDown(600_000).then(() => (isDone = true));
      await until(() => !server.listening, 'The server is still taking new connections.');
      response.write('some more, ');
      await nextTurn();
      assert(
        !isDone,
        'shutDown resolved while a response was still streaming, so the process would exit under it.',
      );

      response.end('the rest');
      expect(
        await within(text, 'The response never ended.'),
        'The open response was not allowed to finish',
      ).toBe('the shell, some more, the rest');
      await within(
        done,
        'The last response has ended, and shutDown is still waiting.\nThe visitor keeps the idle connection open. Who closes it?',
      );
    },
  );

  test.thisStep(
    'a response that never ends is cut off after the grace period',
    async ({ load }) => {
      const { shutDown, text } = await serverWithOpenResponse(load);
      await within(
        shutDown(50),
        'A response never ended, and shutDown waited for it past the grace period.',
      );
      expect(await within(text, 'The connection stayed open.')).toBe('cut off');
    },
  );
});
