import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, withoutScripts } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  test.thisStep('the page can be read without JavaScript', async ({ start }) => {
    const tab = await (await start()).open(book.path, { javaScriptEnabled: false });
    const root = tab.page.locator('#root');
    for (const text of [book.title, book.description, book.bio, book.review]) {
      await tab.sees(
        root.getByText(text),
        `With JavaScript off, <div id="root"> does not show "${text}".\nWhat turns <App /> into HTML on the server?`,
      );
    }
  });

  test.thisStep('the root holds the app and nothing else', async ({ start }) => {
    const tab = await (await start()).open(book.path, { javaScriptEnabled: false });
    await tab.sees(book.review);
    await tab.page.waitForLoadState();
    const nodes = await tab.page
      .locator('#root')
      .evaluate((root) => [...root.childNodes].map((node) => node.nodeName));
    assert(
      !nodes.includes('#text'),
      'There is white space directly inside <div id="root">.\nHydration would take it for text that the app did not render.',
    );
  });

  test('each address gets its own content', async ({ start }) => {
    const shop = await start();
    const html = withoutScripts((await shop.request('/?q=moons').whole()).text);
    assert(
      html.includes('Moons for Sale') && !html.includes(book.title),
      'The HTML of /?q=moons should list "Moons for Sale" and no other book.\nDoes the data depend on the URL?',
    );
  });

  test.thisStep('the data travels with the page', async ({ start }) => {
    const tab = await (await start()).open(book.path, { javaScriptEnabled: false });
    await tab.sees(tab.heading(book.title));
    await tab.page.waitForLoadState();
    const outsideRoot = tab.page.locator('#page-data:not(#root *)');
    assert(
      (await outsideRoot.count()) === 1,
      'The page has no embedded data next to <div id="root">.\nThe browser will need it: where does embedData(data) go?',
    );
  });
});

task(2, (test) => {
  test.thisStep('any text survives inside the script', async ({ start, load }) => {
    const { embedData } = await load('stack/embed-data.ts');
    const tab = await (
      await start()
    ).open('/api/books/1', {
      // Any page will do. Its icon must not be asked for, since that would run task 02.1.
      prepare: (page) => page.route('**/favicon.ico', (route) => route.abort()),
    });
    await tab.sees(book.title);

    for (const text of [
      'plain',
      '</script><h1>Hacked</h1>',
      '</ScRiPt >',
      '<!--<script>',
      'a < b && "é" \\ 📚 &lt;',
    ]) {
      const parsed = await tab.page.evaluate((html) => {
        const page = new DOMParser().parseFromString(
          `<body>${html}<p id="after"></p>`,
          'text/html',
        );
        const ids = [...page.body.childNodes].map((child) => child.id);
        return { ids, json: page.querySelector('script[type="application/json"]')?.textContent };
      }, embedData({ text }));

      assert(
        parsed.ids.join() === 'page-data,after',
        `A review that says ${text} changed where the <script id="page-data"> ends.\nWhich one character does the HTML parser need for that? If you already replace it, log the result: does it hold a real backslash?`,
      );
      expect(
        JSON.parse(parsed.json),
        'The text was changed on the way.\nJSON.parse has to give back exactly what went in',
      ).toEqual({ text });
    }
  });
});

task(3, (test) => {
  test.thisStep('React adopts the HTML, and fetches nothing', async ({ start }) => {
    const shop = await start();
    let runScripts;
    const scriptsMayRun = new Promise((resolve) => (runScripts = resolve));
    const tab = await shop.open(book.path, {
      prepare: (page) =>
        page.route('**/*.js', (route) => scriptsMayRun.then(() => route.continue())),
    });
    await tab.sees(
      tab.heading(book.title),
      'The server sent no HTML to hydrate. Task 02.1 comes first.',
    );
    const fromServer = await tab.heading(book.title).elementHandle();

    runScripts();
    await tab.live(tab.button(/Like/), 'The HTML is there, but React never took charge of it.');
    assert(
      await fromServer.evaluate((node) => node.isConnected),
      "React threw away the server's <h1> and made a new one.\nWhich function attaches to DOM that is already there?",
    );
    expect(
      tab.fetches.map((request) => request.url()),
      'The page fetched data that it already had',
    ).toEqual([]);

    await tab.click(tab.button('Like · 12'));
    await tab.sees('Like · 13', 'A click on Like did nothing.');
  });
});

task(4, (test) => {
  test('a saved book hydrates cleanly, and then shows as saved', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.click(tab.button('Save for later'));
    await tab.sees(tab.button('Saved'), 'A click on "Save for later" did not change the button.');

    await tab.page.reload();
    await tab.live(
      tab.button('Saved'),
      'After a reload, the button forgot that the book is saved.\nWhen does it look in localStorage?',
    );
    const mismatch = tab.errors.some((error) => /hydrat/i.test(error.message));
    assert(
      !mismatch,
      'After a reload, React reported a hydration mismatch.\nThe server cannot know about localStorage. What must the first render in the browser say?',
    );

    await tab.click(tab.button('Saved'));
    await tab.sees(tab.button('Save for later'), 'A second click did not unsave the book.');
  });
});
