import assert from 'node:assert';
import { expect } from 'vitest';
import { testsFor, until, withoutScripts } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);
const [LIKES, STARS] = ['Likes by genre', 'Reviews by stars'];

const panel = (tab, name) => tab.page.getByRole('region', { name });
const bar = (tab, name, label) => panel(tab, name).getByRole('listitem').filter({ hasText: label });
const noChart = (name) => `A <section aria-label="${name}"> should hold that chart's <Bars>.`;

task(1, (test) => {
  test('the definitions are rendered by the build, and the dashboard for each visit', async ({
    start,
  }) => {
    const shop = await start({ prerender: true });
    const atBuild = shop.count('genres');
    const { text } = await shop.request('/definitions').whole();
    assert(
      /<strong>genre<\/strong> is one of: [^<]*Fiction/.test(withoutScripts(text)),
      '/definitions should show getDefinitions(), rendered as Markdown',
    );
    assert(
      atBuild > 0,
      'The build did not render /definitions.\nWhich export lists the pages to render ahead?',
    );
    expect(
      shop.count('genres') - atBuild,
      'A visit to /definitions ran its query.\nWhich export says that a page is static?',
    ).toBe(0);

    await shop.request('/').whole();
    const before = shop.count('likes');
    await shop.request('/').whole();
    assert(
      before === 0 || shop.count('likes') > before,
      'The dashboard is static too, so its figures would be an hour old',
    );
  });
});

task(2, (test) => {
  test('the heading comes first, and then each chart as soon as it is ready', async ({ start }) => {
    const shop = await start();
    shop.sql("UPDATE books SET likes = iif(genre = 'Mystery', 111, likes)");
    for (const [first, last] of [
      ['likes', 'stars'],
      ['stars', 'likes'],
    ]) {
      const gates = { likes: shop.hold('likes'), stars: shop.hold('stars') };
      const tab = await shop.open('/');
      const names = { likes: LIKES, stars: STARS };
      const bars = { likes: bar(tab, LIKES, /Mystery\s+333/), stars: bar(tab, STARS, '5 stars') };
      await tab.sees(
        tab.heading('The dashboard'),
        'Both queries were held open, and the <h1> "The dashboard" did not appear.',
      );
      for (const name of [first, last]) {
        await gates[name].reached(
          `The query for "${names[name]}" never started.\nBoth should start at once.`,
        );
        await tab.sees(
          panel(tab, names[name]).getByText('Loading'),
          `While its query is held, a <section aria-label="${names[name]}"> should show the word "Loading".`,
        );
      }
      for (const name of [first, last]) {
        gates[name].release();
        await tab.sees(
          bars[name],
          `The query for "${names[name]}" was released, and its bars did not appear.\nDoes it wait for the other one?`,
        );
      }
      expect(
        tab.fetches.length,
        'The figures should come in the same response, with no fetch',
      ).toBe(0);
    }
  });
});

task(3, (test) => {
  test('a chart sorts and unsorts in the browser, while the other is still loading', async ({
    start,
  }) => {
    const shop = await start();
    shop.sql(
      "UPDATE books SET likes = CASE genre WHEN 'Mystery' THEN 400 WHEN 'Cookery' THEN 30 WHEN 'Fiction' THEN 1 ELSE 2 END",
    );
    shop.hold('stars');
    const tab = await shop.open('/');
    await tab.sees(bar(tab, LIKES, 'Mystery'), noChart(LIKES));
    const button = panel(tab, LIKES).getByRole('button', { name: 'Largest first' });

    for (const [wanted, isPressed, complaint] of [
      [
        'Mystery, Cookery, Science fiction, Fiction',
        true,
        '"Largest first" should sort the bars by value.',
      ],
      [
        'Cookery, Fiction, Mystery, Science fiction',
        false,
        'A second press should bring the first order back.\nDoes sorting change the array that it was given?',
      ],
    ]) {
      await tab.click(
        button,
        `The chart needs a button "Largest first" that works while the other chart loads.`,
      );
      let seen;
      await until(
        async () =>
          (seen = (await bar(tab, LIKES, '').locator('span').allInnerTexts()).join(', ')) ===
          wanted,
        () => `${complaint}\nSeen:   ${seen}\nWanted: ${wanted}`,
      );
      expect(await button.getAttribute('aria-pressed'), 'aria-pressed should say which it is').toBe(
        String(isPressed),
      );
    }
    expect(
      tab.fetches.length + tab.pageLoads - 1,
      'Sorting made requests, and the figures were already here',
    ).toBe(0);
  });
});

task(4, (test) => {
  test('a failed query costs one chart, and it can be tried again', async ({ start }) => {
    const shop = await start();
    const stars = shop.hold('stars');
    stars.fail('The database is away.');
    const tab = await shop.open('/');
    await tab.sees(
      panel(tab, STARS).getByRole('alert'),
      `Its query failed, and the <section aria-label="${STARS}"> shows nothing with role="alert".\nWhich boundary catches the error?`,
    );
    await tab.sees(
      bar(tab, LIKES, 'Mystery'),
      'One query failed, and the other chart is gone too.',
    );

    stars.release();
    await tab.click(panel(tab, STARS).getByRole('button', { name: 'Try again' }));
    await tab.sees(
      bar(tab, STARS, '5 stars'),
      'The database is back, and "Try again" did not bring the chart.',
    );
    expect(tab.pageLoads, '"Try again" loaded the whole page').toBe(1);
  });
});
