import { assert, expect } from 'vitest';
import { SALT_ORCHARD as book, testsFor, until } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

const ADD = 'solutions/06-server-actions/tests/apps/calls/sums.actions.ts#add';
const reviewBox = (tab) => tab.page.getByLabel('Your review');
const savedReviews = (shop) => shop.sql('SELECT stars, text FROM reviews WHERE reader_id = 1');

async function writeReview(tab, text) {
  await tab.fill(reviewBox(tab), text);
  await tab.click(tab.page.getByRole('radio', { name: '2' }));
  await tab.click(tab.button('Post review'));
}

task(1, (test) => {
  test('a call becomes a POST, and its reply becomes a result and a tree', async ({ start }) => {
    const shop = await start({ app: 'calls' });
    const tab = await shop.open('/');
    await tab.live(tab.button('Add'));
    // The test plays the server, so this task does not depend on the next.
    const element = (type, children, props) => ['$', type, null, { ...props, children }];
    const form = element('form', element('button', 'The fresh tree'), { action: '$h2' });
    const root = element('html', element('body', form));
    const body = `1:"forty-two"\n2:{"id":"${ADD}","bound":null}\n0:${JSON.stringify({ path: '/', root, returnValue: '$@1', build: await shop.buildId() })}\n`;
    await tab.page.route('/', (route) => route.fulfill({ contentType: 'text/x-component', body }));

    await tab.click(tab.button('Add'));
    await until(
      () => tab.fetches.length > 0,
      'A test app called a server function, and no request left the browser.',
    );
    const [request] = tab.fetches;
    expect(request.method(), 'A call changes things, so it is a POST').toBe('POST');
    expect(
      request.headers()['x-server-function'],
      'The ACTION_HEADER should hold the module id, a #, and the export name',
    ).toBe(ADD);
    assert(
      request.postData()?.includes('$D2020-12-21'),
      "A Date argument was not in React's reply format, so it would arrive as a string.\nWhich function encodes arguments?",
    );

    await tab.sees('The fresh tree', 'The reply held a fresh tree, and the page did not show it.');
    await until(
      () => tab.page.evaluate(() => window.outcome === 'Returned forty-two'),
      "The reply held a return value, and the caller's `await` did not get it.",
    );

    await tab.click(tab.button('The fresh tree'));
    await until(
      () => tab.fetches.length > 1,
      'The fresh tree held a server function too, and calling that one sent nothing.\nDoes fetchPayload get `callServer`?',
    );
  });
});

task(2, (test) => {
  test('the result and the fresh UI come back in one round trip', async ({ start }) => {
    const tab = await (await start({ app: 'calls' })).open('/');
    await tab.click(tab.button('Add'));
    await tab.sees(
      'Returned 5 in 2020',
      'A test app called add(new Set([2, 3]), new Date(…)), and did not get its result.',
    );
    await tab.sees(
      'Total 5',
      'The function ran, but the tree that came back shows the old data.\nHad the function finished when rendering began?',
    );
    expect(tab.fetches.length, 'One call should be one request').toBe(1);

    await tab.click(tab.button('Echo'));
    await tab.sees(
      'The same element',
      'A function was given an element and returned it, and that did not come back.\nDo encodeReply, fetchPayload, decodeReply and your result all get `temporaryReferences`?',
    );
  });

  test('a function that throws rejects for its caller', async ({ start }) => {
    const tab = await (await start({ app: 'calls' })).open('/');
    await tab.click(tab.button('Fail'));
    await tab.sees(
      'Threw The till is jammed',
      'A server function threw, and its caller did not get that error.\nIs a rejected promise still a `returnValue`?',
    );
  });

  test('a malformed call is refused, and runs nothing', async ({ start }) => {
    const shop = await start({ app: 'calls' });
    for (const body of ['{not json', '"not a list"']) {
      const headers = { 'X-Server-Function': ADD, Accept: 'text/x-component' };
      const { status } = await shop.request('/', { method: 'POST', headers, body }).whole();
      expect(status, `A call with the body ${body} is the sender's fault`).toBe(400);
    }
  });
});

task(3, (test) => {
  test('a review is saved and shown, with a pending state on the way', async ({ start }) => {
    const shop = await start();
    const saving = shop.hold('add-review');
    const tab = await shop.open(book.path);
    await writeReview(tab, 'Better than the film.');
    await saving.reached('"Post review" was clicked, and the action never ran.');
    await tab.sees(
      tab.page.getByRole('button', { name: /Posting/, disabled: true }),
      'While the review is being saved, the button should be disabled and say "Posting…".\nuseFormStatus sees only a form above the component that calls it.',
    );

    saving.release();
    await tab.sees(tab.page.locator('.review', { hasText: 'Better than the film.' }));
    expect(savedReviews(shop)).toEqual([{ stars: 2, text: 'Better than the film.' }]);
    await until(
      async () => (await reviewBox(tab).inputValue()) === '',
      'The review was saved, but its text stayed in the form.',
    );
    expect(tab.pageLoads, 'The form reloaded the page').toBe(1);
  });

  test('a refused review shows why, and keeps the input', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open(book.path);
    await writeReview(tab, 'Meh.');
    await tab.sees(
      tab.page.getByRole('alert').filter({ hasText: 'at least 10' }),
      'The action returned an error, and no element with role="alert" shows it.',
    );
    await tab.settle();
    expect(
      await reviewBox(tab).inputValue(),
      'The refused text is gone. React resets a form to its default values after an action',
    ).toBe('Meh.');
    assert(
      await tab.page.getByRole('radio', { name: '2' }).isChecked(),
      'The refused review lost its stars.',
    );
    expect(savedReviews(shop)).toEqual([]);
  });
});

task(4, (test) => {
  test('a like counts at once, and ends on the real number', async ({ start }) => {
    const shop = await start();
    const saving = shop.hold('like');
    const tab = await shop.open(book.path);
    await tab.click(tab.button('Like · 12'));
    await tab.sees(
      'Like · 13',
      'The like was held on the server, and the count stayed at 12.\nWhich hook shows a guess while an action runs?',
    );
    await tab.click(tab.button('Like · 13'));
    await tab.sees('Like · 14', 'A second click during the first should show 14.');

    shop.sql('UPDATE books SET likes = 100 WHERE id = 1');
    saving.release();
    await tab.sees(
      'Like · 102',
      "Others liked the book meanwhile, and the button did not end on the server's 102.\nIs the count a copy of the prop?",
    );
  });

  test('a failed like rolls back', async ({ start }) => {
    const shop = await start();
    const saving = shop.hold('like');
    const tab = await shop.open(book.path);
    await tab.click(tab.button('Like · 12'));
    await tab.sees('Like · 13');
    saving.fail('The disk is full (this test fails the query on purpose)');
    await tab.sees('Your like was not saved', 'The like failed, and the visitor was not told.');
    await tab.sees('Like · 12', 'The like failed, and the count did not go back to 12.');

    saving.release();
    await tab.click(tab.button('Like · 12'));
    await tab.stopsSeeing(
      'Your like was not saved',
      'The next like was saved, and the old message stayed.',
    );
  });
});

task(5, (test) => {
  test('the review form works without JavaScript', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open(book.path, { javaScriptEnabled: false });
    await writeReview(tab, 'Meh.');
    await tab.sees(
      'at least 10',
      "With JavaScript off, a refused review did not show its error.\nHow does the action's result get back to useActionState?",
    );
    expect(await reviewBox(tab).inputValue(), 'With JavaScript off, the refused text is gone').toBe(
      'Meh.',
    );

    await writeReview(tab, 'Good even without scripts.');
    await tab.sees(tab.page.locator('.review', { hasText: 'Good even without scripts.' }));
    expect(savedReviews(shop)).toEqual([{ stars: 2, text: 'Good even without scripts.' }]);
  });

  test('each cart button runs its own action, with JavaScript or without', async ({ start }) => {
    const shop = await start();
    for (const javaScriptEnabled of [false, true]) {
      const tab = await shop.open(book.path, { javaScriptEnabled });
      await tab.click(tab.button('Add to cart'));
      await tab.click(tab.link('Cart (1)'));
      await tab.click(tab.button('One more'));
      await tab.sees('2 × $12.99', '"One more" did not add a copy.');
      await tab.click(tab.button('Remove'));
      await tab.sees(
        'Your cart is empty',
        '"Remove" did not remove the book.\nHow does one button overrule the action of its form?',
      );
    }
  });

  test('a form that names no known action is refused', async ({ start }) => {
    const shop = await start();
    for (const fields of [{ text: 'hello' }, { '$ACTION_ID_app/nothing.ts#run': '' }]) {
      const { status } = await shop
        .request('/', { method: 'POST', body: new URLSearchParams(fields) })
        .whole();
      expect(
        status,
        `A form with only the field "${Object.keys(fields)}" is the sender's fault`,
      ).toBe(400);
    }
  });
});
