import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { assert, expect } from 'vitest';
import { browserCode, SALT_ORCHARD as book, testsFor } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  test('every export of a client module works from a Server Component', async ({ start }) => {
    const tab = await (await start({ app: 'references' })).open('/');
    await tab.sees(
      'The default export',
      'A test app rendered the three exports of a client module: "default", "Counter" and "odd-name". They did not all appear.\nIs each one registered under the module id and its own name?',
    );
    await tab.sees(
      'An export with an odd name',
      'The export named "odd-name" rendered as something else.\nIs each export registered under its own name?',
    );
    await tab.click(tab.button('Count 41'));
    await tab.sees('Count 42');
  });

  test.thisStep('calling a reference on the server throws', async ({ load }) => {
    const { toClientReferences } = await load('stack/build/client-references.ts');
    const stubUrl = `data:text/javascript,export const registerClientReference = (fn) => fn`;
    const code = toClientReferences('app/a.client.tsx', ['format']).replace(
      /(['"])react-server-dom-webpack\/server\1/,
      JSON.stringify(stubUrl),
    );
    const { format } = await import(
      /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
    );
    expect(format, 'The generated module should export a function for "format"').toBeTypeOf(
      'function',
    );
    expect(
      format,
      'Calling a client export on the server should throw an error that names the export.\nOtherwise the mistake goes unnoticed',
    ).toThrow(/format/);
  });
});

task(2, (test) => {
  test('the sidebar reads the database and a file, with no API', async ({ start }) => {
    const shop = await start();
    shop.sql('UPDATE authors SET bio = ? WHERE id = 2', 'Has just moved to the coast.');
    writeFileSync(path.join(shop.dataDir, 'delivery.md'), 'Closed for **stocktaking** today.');
    const tab = await shop.open('/books/2');

    await tab.sees(
      'Has just moved to the coast.',
      "The author's bio in the database is not on the page of book 2.",
    );
    await tab.sees(tab.link('The Ninth Stair'), 'The books related to book 2 are not on its page.');
    await tab.sees(
      tab.page.locator('strong', { hasText: 'stocktaking' }),
      'The test wrote "**stocktaking**" to the delivery note, and the page does not show it in bold.\nDo you read the file on each render, and pass it to <Markdown>?',
    );
    const apiCalls = tab.fetches
      .map((request) => request.url())
      .filter((url) => url.includes('/api/'));
    expect(apiCalls, 'The page called the API, which a Server Component has no need of').toEqual(
      [],
    );
  });
});

task(3, (test) => {
  test.thisStep('the Markdown libraries and the SQL are in no browser file', async ({ start }) => {
    const { build } = await start();
    for (const library of ['marked', 'sanitize-html']) {
      const isShipped = build.browserModules.some((file) =>
        file.includes(`node_modules/${library}/`),
      );
      assert(
        !isShipped,
        `${library} is still in the browser bundle.\nWhich file with 'use client' imports Markdown, and which part of it really needs the browser?`,
      );
    }
    assert(!browserCode(build).includes('FROM reviews'), 'SQL is in the browser bundle.');
  });

  test('the description shows, and both buttons work', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.sees(
      tab.page.locator('strong', { hasText: book.description }),
      'The description is not on the page as rendered Markdown.',
    );
    await tab.click(tab.button('Like · 12'));
    await tab.sees('Like · 13', 'A click on Like did not raise the count from 12 to 13.');
    await tab.click(tab.button('Save for later'));
    await tab.sees(tab.button('Saved'));
  });
});

task(4, (test) => {
  test.thisStep("the reviews' components stay on the server", async ({ start }) => {
    const { build } = await start();
    const isShipped = build.browserModules.some((file) => /review-(list|card)/.test(file));
    assert(
      !isShipped,
      'ReviewList is still in the browser bundle.\nPanel has to show the reviews without importing them. How else can a component get content?',
    );
  });

  test('the panel hides and shows them, without a request', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.sees(book.review);
    const before = tab.fetches.length;
    await tab.click(tab.button('Hide reviews'));
    await tab.stopsSeeing(
      book.review,
      'A click on "Hide reviews" did not hide them.\nAre they inside the panel?',
    );
    await tab.click(tab.button('Show reviews'));
    await tab.sees(book.review, 'A click on "Show reviews" did not bring them back.');
    expect(tab.fetches.length, 'Opening the panel made a request').toBe(before);
  });
});

task(5, (test) => {
  const chainOf = (...files) =>
    files.reduce((importedBy, file) => ({ file, importedBy }), undefined);

  test.thisStep('server files are found, each with its import chain', async ({ load }) => {
    const { findLeaks } = await load('stack/build/find-leaks.ts');
    const chains = [
      ['app/a.client.tsx', 'app/helper.ts', 'app/db.server.ts'],
      ['app/b.client.tsx', 'app/page.server.tsx'],
      ['app/c.client.tsx', 'app/keys.ts', 'node_modules/server-only/index.js'],
    ];
    for (const chain of chains) {
      const modules = chain.map((_, index) => chainOf(...chain.slice(0, index + 1)));
      expect(
        findLeaks(modules),
        `${chain.at(-1)} is in the browser bundle.\nIts chain should run from the first importer down to it`,
      ).toEqual([chain]);
    }
  });

  test.thisStep('files that only look like server files are allowed', async ({ load }) => {
    const { findLeaks } = await load('stack/build/find-leaks.ts');
    for (const file of [
      'app/observer.ts',
      'app/server-only-notice.tsx',
      'app/my.server.list/view.tsx',
      'node_modules/react-server-dom-webpack/client.js',
    ]) {
      expect(findLeaks([{ file }]), `${file} is no server file, but was reported`).toEqual([]);
    }
  });

  test('a wrong import fails the build', async ({ build }) => {
    const { errors, outDir } = await build({ app: 'leaky' });
    expect(
      errors[0]?.message ?? 'no error',
      'A client module imports secret.server.ts through helper.ts. The build should fail and show that chain',
    ).toMatch(/widget\.client\.tsx\s+→ .*helper\.ts\s+→ .*secret\.server\.ts/);
    assert(!existsSync(path.join(outDir, 'assets')), 'The failed build still wrote browser files.');
  });
});
