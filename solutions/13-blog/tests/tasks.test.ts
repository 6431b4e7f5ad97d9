import assert from 'node:assert';
import path from 'node:path';
import { expect } from 'vitest';
import { runSql } from '@shared/shop/db/run-sql.server';
import { testsFor, until, withoutScripts } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);
const POST = { path: '/posts/why-we-wrap-by-hand', title: 'Why we wrap by hand' };
const NO_POST = `${POST.path} should have the post's title as its <h1>.`;

/** The blog makes its database at its first query, so call this after one. */
function sql(shop, statement) {
  return runSql(path.join(shop.dataDir, 'blog.db'), statement).map(Object.values);
}

const nameBox = (tab) => tab.page.getByRole('textbox', { name: 'Name' });
const commentBox = (tab) => tab.page.getByRole('textbox', { name: 'Comment' });

/** As a visitor could who ignores the form's own rules. */
async function send(tab, name, text) {
  await tab.live(nameBox(tab), 'The post needs a text box labelled "Name".');
  await tab.live(commentBox(tab), 'The post needs a text box labelled "Comment".');
  await commentBox(tab).evaluate((box) => {
    box.removeAttribute('maxlength');
    box.form?.setAttribute('novalidate', '');
  });
  await tab.fill(nameBox(tab), name);
  await tab.fill(commentBox(tab), text);
  await tab.sees(tab.button('Post comment'));
  assert(
    await commentBox(tab).evaluate((box) => (box.form?.requestSubmit(), Boolean(box.form))),
    'The boxes have to be in a <form>, or they cannot work without JavaScript',
  );
}

task(1, (test) => {
  test('the list and each post come from the database, and need no JavaScript', async ({
    start,
  }) => {
    const shop = await start();
    const tab = await shop.open('/', { javaScriptEnabled: false });
    await tab.sees(
      tab.link(POST.title),
      'Without JavaScript, / should link to every post by its title.',
    );
    assert(shop.count('posts') > 0, 'The list has to come from getPosts()');
    sql(
      shop,
      "INSERT INTO posts VALUES ('new', 'Just in', '2025-01-01', 'A **bold** start') RETURNING slug",
    );

    await tab.page.reload();
    await tab.click(
      tab.link('Just in'),
      'A post was added to the database, and / does not link to it.',
    );
    await tab.sees(
      tab.heading('Just in'),
      "Without JavaScript, /posts/new should have the post's title as its <h1>.",
    );
    await tab.sees(
      tab.page.locator('strong', { hasText: 'bold' }),
      "A post's body is Markdown, and **bold** did not become <strong>.",
    );
    expect(await tab.page.title(), "The page's <title> should name the post").toContain('Just in');
    expect(
      shop.build.browserModules.filter((file) =>
        /node_modules\/(marked|sanitize-html)\//.test(file),
      ),
      'The Markdown parser is in the browser bundle.\nWhich Client Component imports it?',
    ).toEqual([]);
  });

  test('an unknown post or address is a 404', async ({ start }) => {
    const shop = await start();
    for (const address of ['/posts/nothing', `${POST.path}/more`, '/nowhere']) {
      const { status } = await shop.request(address).whole();
      expect(
        status,
        `${address} has the wrong status.\nIs notFound() called before the shell leaves?`,
      ).toBe(404);
    }
  });
});

task(2, (test) => {
  test('the post arrives while its comments are still loading', async ({ start }) => {
    const shop = await start();
    const comments = shop.hold('comments');
    const tab = await shop.open(POST.path);
    await tab.sees(
      tab.heading(POST.title),
      `The comments query was held open, and the post did not appear.\n${NO_POST}`,
    );
    await tab.sees('Loading comments', 'Until they come, the page should say "Loading comments…".');
    comments.release();
    await tab.sees(
      'I keep the string.',
      "The query was released, and the post's comment did not appear.",
    );
    await tab.sees('Wren', "A comment should show its writer's name.");
    expect(tab.fetches.length, 'The comments should come in the same response, with no fetch').toBe(
      0,
    );
  });
});

task(3, (test) => {
  test('the counter follows the typing, and a comment appears without a page load', async ({
    start,
  }) => {
    const shop = await start();
    const tab = await shop.open(POST.path);
    await tab.live(commentBox(tab), 'The post needs a text box labelled "Comment".');
    await tab.fill(commentBox(tab), 'Hello');
    await tab.sees(
      '495 characters left',
      'After "Hello", the form should say "495 characters left".',
    );

    await send(tab, 'Bram', '<b>Not bold</b>');
    await until(
      async () => (await commentBox(tab).inputValue()) === '',
      'The comment was sent, and the box was not emptied.',
    );
    await tab.sees('<b>Not bold</b>', 'The new comment should appear, as plain text.');
    await tab.sees(
      '500 characters left',
      'The box is empty again, and the counter does not say so.',
    );
    expect(tab.pageLoads, 'Posting loaded the page again').toBe(1);
    expect(
      sql(shop, 'SELECT slug, name, text FROM comments WHERE id > 1'),
      'The database should hold the comment',
    ).toEqual([['why-we-wrap-by-hand', 'Bram', '<b>Not bold</b>']]);

    await send(tab, ' ', 'Unsigned');
    await tab.sees(
      tab.page.getByRole('alert'),
      'A blank name should be refused, with role="alert".',
    );
    await tab.settle();
    expect(await commentBox(tab).inputValue(), 'A refused comment should stay in its box').toBe(
      'Unsigned',
    );
  });

  test('without JavaScript, the server refuses a bad comment and takes a good one', async ({
    start,
  }) => {
    const shop = await start();
    async function sendWithoutJavaScript(name, text) {
      const tab = await shop.open(POST.path, { javaScriptEnabled: false });
      await tab.sees(tab.heading(POST.title), NO_POST);
      await send(tab, name, text);
      await until(() => tab.pageLoads > 1, 'Without JavaScript, the form sent nothing.');
      return tab;
    }
    for (const [name, text, fault] of [
      ['Bram', 'x'.repeat(501), 'A comment of 501 characters'],
      ['Bram', '  ', 'A blank comment'],
    ]) {
      const tab = await sendWithoutJavaScript(name, text);
      await tab.sees(
        tab.page.getByRole('alert'),
        `${fault} should be refused, with role="alert".\nDoes the server check, or only the form?`,
      );
      assert(
        (await commentBox(tab).inputValue()).trim() === text.trim(),
        'Without JavaScript, a refused comment did not stay in its box.\nWhere does the box get its first value from?',
      );
    }
    expect(shop.count('add-comment'), 'A refused comment was stored').toBe(0);

    await sendWithoutJavaScript('Bram', 'x'.repeat(500));
    await until(
      () => shop.count('add-comment') === 1,
      'A comment of 500 characters was not stored.',
    );
    const { text } = await shop.request(POST.path).whole();
    assert(
      withoutScripts(text).includes('x'.repeat(500)),
      'The next visitor should see the comment',
    );
  });
});
