import { once } from 'node:events';
import { request } from 'node:http';
import { expect } from 'vitest';
import { browserCode, testsFor, within } from '@shared/test-kit';

const { behaviour } = testsFor(import.meta.url);
const lab = { app: 'lab', mode: 'production' };
const MODULE = 'solutions/07-refetch-preserved-state/tests/apps/lab/lab.actions.ts';

function call(shop, id, { headers, body = '[]' } = {}) {
  return shop
    .request('/', {
      method: 'POST',
      body,
      headers: { 'X-Server-Function': id, Accept: 'text/x-component', ...headers },
    })
    .whole();
}

/** Node's fetch will not send some headers, or a body that never ends. */
async function statusOfRawCall(shop, headers, send) {
  const outgoing = request(shop.url, {
    method: 'POST',
    headers: { 'X-Server-Function': `${MODULE}#touch`, 'Content-Type': 'text/plain', ...headers },
  });
  send(outgoing.on('error', () => {}));
  const [response] = await within(
    once(outgoing, 'response'),
    'The server waited for the rest of the body.',
  );
  outgoing.destroy();
  return response.statusCode;
}

behaviour('Actions', (test) => {
  test('a form with a file gives the same result with and without JavaScript', async ({
    start,
  }) => {
    const shop = await start(lab);
    for (const javaScriptEnabled of [true, false]) {
      const tab = await shop.open('/upload', { javaScriptEnabled });
      await tab.fill(tab.page.locator('textarea'), 'café\n📚');
      await tab.page.locator('[type=file]').setInputFiles({
        name: 'é 1.png',
        mimeType: 'image/png',
        buffer: Buffer.from([0, 255, 13]),
      });
      await tab.click(tab.page.getByText('Upload', { exact: true }));
      await tab.sees(tab.page.locator('output'));
      expect(JSON.parse(await tab.page.locator('output').textContent())).toEqual([
        'café\r\n📚',
        'é 1.png',
        'image/png',
        '0,255,13',
      ]);
    }
  });

  test('a request from another site gets 403 before its body is read', async ({ start }) => {
    const shop = await start(lab);
    for (const headers of [
      { Origin: 'https://evil.example' },
      { Origin: 'null' },
      { Origin: 'http://127.0.0.1:1' },
      { 'Sec-Fetch-Site': 'cross-site' },
      { 'Sec-Fetch-Site': 'same-site' },
    ]) {
      expect(
        await statusOfRawCall(shop, headers, (outgoing) => outgoing.write('[')),
        JSON.stringify(headers),
      ).toBe(403);
    }
    expect(shop.queries).toEqual([]);
    expect((await call(shop, `${MODULE}#touch`, { headers: { Origin: shop.url } })).status).toBe(
      200,
    );
    expect(shop.count('stock')).toBe(1);
  });

  test('a body over 1 MB gets 413 at once, declared or chunked', async ({ start }) => {
    const shop = await start(lab);
    const limit = 1024 * 1024;
    expect(
      await statusOfRawCall(shop, { 'Content-Length': limit + 1 }, (outgoing) =>
        outgoing.flushHeaders(),
      ),
    ).toBe(413);
    expect(
      await statusOfRawCall(shop, {}, (outgoing) => outgoing.write(' '.repeat(limit + 1))),
    ).toBe(413);
    expect(await statusOfRawCall(shop, {}, (outgoing) => outgoing.end('[]'.padEnd(limit)))).toBe(
      200,
    );
  });

  test('an upload that is cut off is no error', async ({ start }) => {
    const shop = await start(lab);
    const outgoing = request(`${shop.url}/cut`, {
      method: 'POST',
      headers: { Expect: '100-continue' },
    }).on('error', () => {});
    await once(outgoing, 'continue');
    outgoing.destroy();
    await shop.responseClosed('/cut');
    await shop.request('/').whole();
    expect(shop.errors).toEqual([]);
  });

  test('unknown ids and malformed bodies get a 4xx, and nothing runs', async ({ start }) => {
    const shop = await start(lab);
    const post = (body, headers) => shop.request('/', { method: 'POST', body, headers }).whole();
    const ids = [
      'nothing',
      '__proto__',
      'constructor',
      '__proto__#touch',
      MODULE,
      `${MODULE}#constructor`,
      `${MODULE}#*`,
      'node:child_process#exec',
      'shared/shop/db/books.server.ts#addLike',
    ];
    const replies = await Promise.all([
      ...ids.map((id) => call(shop, id)),
      ...ids.map((id) => post(new URLSearchParams({ [`$ACTION_ID_${id}`]: '' }))),
      ...['', '[', '{}', '["$1"]', '["$h1"]'].map((body) =>
        call(shop, `${MODULE}#touch`, { body }),
      ),
      post(new URLSearchParams({ $ACTION_REF_1: '', '$ACTION_1:0': '{"id":7}' })),
      post('--broken', { 'Content-Type': 'multipart/form-data; boundary=x' }),
      post('{}', { 'Content-Type': 'application/json' }),
      post(undefined),
    ]);
    expect(
      replies.map(({ status }) => status).filter((status) => status !== 400 && status !== 404),
    ).toEqual([]);
    expect([shop.queries, shop.errors]).toEqual([[], []]);
  });

  test('in production an error reaches the log, and nothing of it reaches the browser', async ({
    start,
  }) => {
    const shop = await start(lab);
    const replies = await Promise.all([
      call(shop, `${MODULE}#explode`),
      shop
        .request('/', {
          method: 'POST',
          body: new URLSearchParams({ [`$ACTION_ID_${MODULE}#explode`]: '' }),
        })
        .whole(),
      ...['/broken-shell', '/broken-part'].flatMap((path) => [
        shop.request(path).whole(),
        shop.flight(path).whole(),
      ]),
    ]);
    expect(replies.map(({ status }) => status)).toEqual([200, 500, 500, 200, 200, 200]);
    for (const { text } of replies) expect(text).not.toMatch(/hunter2|main\.cjs|root\.server/);
    expect(browserCode(shop.build)).not.toContain('hunter2');
    await expect
      .poll(() => shop.errors.filter(({ message }) => message === 'hunter2').length, {
        timeout: 20_000,
      })
      .toBe(6);
  });
});
