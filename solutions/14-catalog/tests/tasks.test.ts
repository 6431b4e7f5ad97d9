import assert from 'node:assert';
import { expect } from 'vitest';
import { testsFor, until } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);
const NO_BOOKS = 'Each book should be an <article>, with its title as an <h2>.';

const titles = (tab) => tab.page.locator('article h2').filter({ visible: true });
const searchBox = (tab) => tab.page.getByLabel('Search').and(tab.page.locator('input'));

async function seesTitles(tab, wanted, after) {
  let seen;
  await until(
    async () =>
      (seen = (
        await titles(tab)
          .allInnerTexts()
          .catch(() => [])
      ).join(', ')) === wanted.join(', '),
    () => `${after}\nSeen:   ${seen || 'no books'}\nWanted: ${wanted.join(', ') || 'no books'}`,
  );
}

async function openCatalog(shop, options) {
  const tab = await shop.open('/', options);
  await tab.live(titles(tab).first(), NO_BOOKS);
  return tab;
}

task(1, (test) => {
  test('every book is in the HTML, with its description, and the parser stays on the server', async ({
    start,
  }) => {
    const shop = await start();
    shop.sql(
      "INSERT INTO books VALUES (99, 1, 'Just In', 'Poetry', '2025-01-01', 900, 'A **bold** start', 0, 1)",
    );
    const tab = await shop.open('/', { javaScriptEnabled: false });
    const wanted = shop.sql('SELECT title FROM books ORDER BY title').map(({ title }) => title);
    await seesTitles(
      tab,
      wanted,
      `Without JavaScript, / should list every book by title.\n${NO_BOOKS}`,
    );
    await tab.sees(
      tab.page.locator('article strong', { hasText: /^bold$/ }),
      'A description is Markdown, and **bold** did not become <strong>.',
    );
    expect(
      shop.build.browserModules.filter((file) =>
        /node_modules\/(marked|sanitize-html)\//.test(file),
      ),
      'The Markdown parser is in the browser bundle.\nCan the server render each card, and pass it to the filter?',
    ).toEqual([]);
  });
});

task(2, (test) => {
  test('the three filters combine, and ask the server for nothing', async ({ start }) => {
    const shop = await start();
    shop.sql(
      "INSERT INTO books VALUES (99, 1, 'Low Verses', 'Poetry', '2025-01-01', 900, '', 0, 1)",
    );
    const tab = await openCatalog(shop);
    await tab.live(searchBox(tab), 'The page needs an input labelled "Search".');
    async function chooseGenre(label) {
      const select = tab.page.getByRole('combobox', { name: 'Genre' });
      await until(
        () => select.locator('option', { hasText: label }).count(),
        `The page needs a <select> labelled "Genre", with the option "${label}".`,
      );
      await select.selectOption({ label });
    }

    await tab.fill(searchBox(tab), 'LOW V');
    await seesTitles(
      tab,
      ['Low Verses'],
      'A search for "LOW V" should match titles, in any letter case.',
    );
    await tab.fill(searchBox(tab), 'bright');
    const byKofi = ['Bread and Weather', 'Café at the End of the Line', 'One Pot, Long Evening'];
    await seesTitles(
      tab,
      byKofi,
      'A search for "bright" should match any part of an author’s name.',
    );
    await tab.sees(
      tab.page.getByRole('status').filter({ hasText: '3 of 13 books' }),
      'An element with role="status" should say "3 of 13 books".',
    );
    await chooseGenre('Poetry');
    await seesTitles(tab, [], 'With "bright" and Poetry, a book has to match both.');
    await tab.fill(searchBox(tab), '');
    await seesTitles(tab, ['Low Verses'], 'The search was cleared, and Poetry is still chosen.');

    await chooseGenre('All genres');
    await tab.fill(searchBox(tab), 'and');
    await seesTitles(
      tab,
      ['Bread and Weather'],
      'With "All genres", only the search should count.',
    );
    await tab.click(
      tab.page.getByRole('checkbox', { name: 'In stock' }),
      'The page needs a checkbox labelled "In stock".',
    );
    await seesTitles(tab, [], '"In stock" should hide a book whose stock is 0.');
    await tab.fill(searchBox(tab), 'salt');
    await seesTitles(
      tab,
      ['The Salt Orchard'],
      '"In stock" should keep a book that is on the shelf.',
    );
    expect(
      tab.fetches.length + tab.pageLoads - 1,
      'Filtering made requests, and the books were already here',
    ).toBe(0);
  });
});

task(3, (test) => {
  test('the server changes the order, and the filter stays as it was', async ({ start }) => {
    const shop = await start();
    const tab = await openCatalog(shop);
    await tab.live(searchBox(tab), 'The page needs an input labelled "Search".');
    await tab.fill(searchBox(tab), 'maren');
    const byTitle = ['Letters to the Tide', 'The Salt Orchard', 'Winter Ferry'];
    await seesTitles(tab, byTitle, 'A search for "maren" should find her books, by title.');

    shop.sql("UPDATE books SET price_cents = 100 WHERE title = 'Winter Ferry'");
    await tab.click(tab.link('By price'));
    await seesTitles(
      tab,
      ['Winter Ferry', 'The Salt Orchard', 'Letters to the Tide'],
      '"By price" should get the order from the server, and keep the search.\nDoes anything give the filter a new key, or a new place in the tree?',
    );
    expect(new URL(tab.page.url()).search, 'The order should be in the address').toBe(
      '?order=price',
    );
    await tab.click(tab.link('By title'));
    await seesTitles(tab, byTitle, '"By title" should bring the first order back.');
  });
});

task(4, (test) => {
  test('a production build sends no supplier terms', async ({ start }) => {
    const shop = await start({ mode: 'production' });
    for (const reply of [shop.request('/'), shop.flight('/?order=price')]) {
      const { text } = await reply.whole();
      assert(
        text.includes('The Salt Orchard'),
        `The page has to list the books first.\n${NO_BOOKS}`,
      );
      assert(
        !text.includes('Trade price'),
        'The supplier terms are in the response.\nWhich Client Component is given a whole row?',
      );
    }
  });
});
