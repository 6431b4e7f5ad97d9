import { randomBytes } from 'node:crypto';
import { assert, expect } from 'vitest';
import { browserCode, SALT_ORCHARD as book, testsFor, until } from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

async function signedIn(shop, name) {
  const tab = await shop.open('/account');
  await tab.click(tab.button(`Sign in as ${name}`));
  await tab.click(tab.link(book.title));
  await tab.sees(book.review);
  return tab;
}

task(1, (test) => {
  test("a reader can delete their own review, and nobody else's", async ({ start }) => {
    const shop = await start();
    const reviewIds = () =>
      shop.sql('SELECT id FROM reviews WHERE book_id = 1 ORDER BY id').map(({ id }) => id);
    const tab = await signedIn(shop, book.reviewer);
    await tab.click(tab.button('Delete'));
    await tab.stopsSeeing(book.review, 'Wren could not delete her own review.');

    // The same request again, as anyone could copy it from the Network panel.
    const request = tab.fetches.findLast((each) => each.method() === 'POST');
    const { cookie, ...headers } = await request.allHeaders();
    shop.sql('UPDATE reviews SET reader_id = 1 WHERE id = 3');
    for (const [id, sender, who] of [
      [2, { cookie }, "Wren asked to delete Odalys's review"],
      [2, {}, "A visitor who is not signed in asked to delete Odalys's review"],
      [3, {}, "A visitor who is not signed in asked to delete a guest's review"],
    ]) {
      const body = request.postData().replace(/(reviewId"\s+)1/, `$1${id}`);
      assert(body !== request.postData(), 'The Delete form should send a field named reviewId.');
      const { accept, 'content-type': type, 'x-server-function': action } = headers;
      await shop
        .request(book.path, {
          method: 'POST',
          body,
          headers: { accept, 'content-type': type, 'x-server-function': action, ...sender },
        })
        .whole();
      expect(
        reviewIds(),
        `${who}, and it is gone.\nWho is asking, and whose review is it?`,
      ).toEqual([2, 3]);
    }
  });
});

task(2, (test) => {
  async function parse(load, fields) {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    return (await load('app/review-input.server.ts')).parseReview(form);
  }
  const good = { stars: '4', text: 'Worth the money.' };

  test.thisStep('a good review passes, with only its two fields', async ({ load }) => {
    const result = await parse(load, { ...good, text: `  ${good.text}\n`, readerId: '3' });
    expect(
      result,
      'The result should be the stars as a number and the trimmed text, and nothing else from the form',
    ).toEqual({ stars: 4, text: good.text });
    expect(
      await parse(load, { ...good, text: 'x'.repeat(2000) }),
      '2,000 characters are allowed',
    ).not.toHaveProperty('error');
  });

  test.thisStep('anything else gets an error', async ({ load }) => {
    for (const [what, fields] of Object.entries({
      '99 stars': { ...good, stars: '99' },
      'no stars at all': { text: good.text },
      '2.5 stars': { ...good, stars: '2.5' },
      '"many" stars': { ...good, stars: 'many' },
      'only spaces for text': { ...good, text: ' '.repeat(20) },
      '2,001 characters': { ...good, text: 'x'.repeat(2001) },
      'a file for text': { ...good, text: new File(['a'], 'a.txt') },
    })) {
      const result = await parse(load, fields);
      assert(
        typeof result.error === 'string' && result.error,
        `A review with ${what} was accepted.\nA form's fields can be anything that its sender likes.`,
      );
    }
  });
});

task(3, (test) => {
  test("no reader's email or address is in the HTML, the Flight or the JavaScript", async ({
    start,
  }) => {
    // In development, React also sends the props of Server Components, for its developer tools.
    const shop = await start({ mode: 'production' });
    const tab = await shop.open(book.path);
    await tab.click(tab.button(book.reviewer));
    await tab.sees('Wren, reader no. 2');

    const [html, flight] = await Promise.all([
      shop.request(book.path).whole(),
      shop.flight(book.path).whole(),
    ]);
    for (const [where, text] of Object.entries({
      HTML: html.text,
      Flight: flight.text,
      JavaScript: browserCode(shop.build),
    })) {
      const leak = /\w+@readers\.example|\d+ Gull Lane/.exec(text)?.[0];
      assert(
        !leak,
        `"${leak}" is in the ${where} of the book page, though nothing shows it.\nWhat does React send for a prop: the type, or the object?`,
      );
    }
  });
});

task(4, (test) => {
  test.thisStep('a sealed closure comes back whole, and cannot be read', async ({ load }) => {
    const { seal, unseal } = await load('stack/seal.ts');
    const [bytes, key] = [Buffer.from('the code is hunter2'), randomBytes(32)];
    const sealed = seal(bytes, key, 'a');
    expect(unseal(sealed, key, 'a').toString(), 'unseal should undo seal').toBe(bytes.toString());
    const readings = [
      sealed,
      ...sealed
        .split(/[^\w+/=-]/)
        .flatMap((part) =>
          ['base64', 'hex'].map((encoding) => Buffer.from(part, encoding).toString()),
        ),
    ];
    assert(!readings.join().includes('hunter2'), 'Anyone can decode a sealed closure and read it.');
    assert(
      seal(bytes, key, 'a') !== sealed,
      'The same closure was sealed to the same text twice.\nIs the IV new each time?',
    );
  });

  test.thisStep('a changed closure is refused', async ({ load }) => {
    const { seal, unseal } = await load('stack/seal.ts');
    const key = randomBytes(32);
    const sealed = seal(Buffer.from('the price is 1299'), key, 'a');
    expect(
      () => unseal(sealed, randomBytes(32), 'a'),
      'A closure was opened with the wrong key',
    ).toThrow();
    expect(
      () => unseal(sealed, key, 'b'),
      'A closure sealed for one function was accepted by another.\nWhat is "additional data" for?',
    ).toThrow();
    // If the tag is a part of its own, Node accepts one as short as four bytes unless told not to.
    for (const part of sealed.match(/[\w+/=-]{16,}/g)) {
      for (const length of [6, 8]) {
        expect(
          () => unseal(sealed.replace(part, part.slice(0, length)), key, 'a'),
          'A part of the closure was cut short, and it was still accepted.\nDoes createDecipheriv know the `authTagLength`?',
        ).toThrow();
      }
    }
    for (const part of [0.1, 0.5, 0.8]) {
      const at = Math.floor(sealed.length * part);
      const changed = sealed.slice(0, at) + (sealed[at] === '0' ? 'a' : '0') + sealed.slice(at + 1);
      expect(
        () => unseal(changed, key, 'a'),
        'One character was changed, and the closure was still accepted.\nWhich call checks the tag?',
      ).toThrow();
    }
  });

  test('inline server functions work, and only with the closure that they were given', async ({
    start,
  }) => {
    const shop = await start({ app: 'closures' });
    const tab = await shop.open('/');
    await tab.click(tab.button('topLevel'));
    await tab.sees(/^top level$/);
    await tab.click(tab.button('declared'));
    await tab.sees(
      '7 2020 later top level !',
      'An inline server function did not get back the values that it closed over.',
    );

    const swap = (text) =>
      text.replace(
        /([\w+/]{20})(.)([\w+/]{20})/,
        (_, before, one, after) => before + (one === '0' ? 'a' : '0') + after,
      );
    await tab.page.route('/', (route) =>
      route.continue({
        postData: route
          .request()
          .postData()
          .replace(/^".{40,}"/m, swap),
      }),
    );
    await tab.click(tab.button('declared'));
    await tab.sees(
      'Refused',
      'The closure was changed on its way back, and the function ran all the same.',
    );

    const plain = await shop.open('/', { javaScriptEnabled: false });
    await plain.click(plain.button('Count 0'));
    await plain.click(plain.button('Count 5'));
    await until(
      () => plain.shows('Count 10'),
      'Without JavaScript, an inline action lost its closure or its state.',
    );
  });
});
