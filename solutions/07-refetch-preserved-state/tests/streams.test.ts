import { once } from 'node:events';
import { connect } from 'node:net';
import { expect } from 'vitest';
import { testsFor, until } from '@shared/test-kit';

const { behaviour } = testsFor(import.meta.url);
const lab = { app: 'lab', mode: 'production' };

behaviour('Streams', (test) => {
  test('markup and multi-byte text arrive as text, across many chunks', async ({ start }) => {
    const text = '</script></ScRiPt><!--<script>é📚';
    const tab = await (await start(lab)).open(`/text?${new URLSearchParams({ text })}`);
    const paragraph = await tab.live(tab.page.locator('#text'));
    expect(await paragraph.textContent()).toBe(text.repeat(2000));
    expect(tab.errors).toEqual([]);
  });

  test('every response names its charset', async ({ start }) => {
    const shop = await start(lab);
    const script = /src="([^"]+\.js)"/.exec((await shop.request('/').whole()).text)[1];
    for (const reply of [
      shop.request('/'),
      shop.flight('/'),
      shop.request(script),
      shop.request('/assets/gone.js'),
    ]) {
      expect((await reply.head()).headers.get('Content-Type')).toMatch(/charset=utf-8/i);
    }
  });

  test('every serializable type arrives equal: on load, on refetch and as an argument', async ({
    start,
  }) => {
    const shop = await start(lab);
    const tab = await shop.open('/values?loaded');
    await tab.sees('?loaded: equal');
    await tab.click(tab.link('/values?refetched'));
    await tab.sees('?refetched: equal');
    expect(tab.pageLoads).toBe(1);

    const echo = await shop.open('/echo');
    await echo.click(echo.button('Echo'));
    await echo.sees('Arguments: equal, result: equal, same element');
  });

  test('the shell arrives before the slow data under compression', async ({ start }) => {
    const shop = await start(lab);
    const book = shop.hold('book');
    const reply = shop.request('/slow-part', { headers: { 'Accept-Encoding': 'gzip' } });
    await reply.contains('Waiting', 'No shell arrived.');
    book.release();
    const { headers, text } = await reply.whole();
    expect(headers.get('Content-Encoding')).toBe('gzip');
    expect(text).toMatch(/The Salt Orchard.*<\/body><\/html>$/s);
  });

  test('a visitor who leaves is no error', async ({ start }) => {
    const shop = await start(lab);
    const book = shop.hold('book');
    for (const path of ['/slow-part', '/broken-shell']) {
      const queries = shop.count('book');
      const reply = shop.request(path);
      await until(() => shop.count('book') === queries + 1, 'The book was never queried.');
      reply.hangUp();
      await shop.responseClosed(path);
    }
    book.release();
    expect((await shop.request('/').whole()).status).toBe(200);
    expect(shop.errors).toEqual([]);
  });

  test('a visitor who stops reading is dropped', async ({ start }) => {
    const shop = await start({ ...lab, env: { RENDER_DEADLINE_MS: '1000' } });
    const socket = connect(new URL(shop.url).port, '127.0.0.1')
      .pause()
      .on('error', () => {});
    await once(socket, 'connect');
    socket.write('GET /huge HTTP/1.1\r\nHost: localhost\r\n\r\n');
    await shop.responseClosed('/huge');
    socket.destroy();
    expect((await shop.request('/').whole()).status).toBe(200);
  });

  test('a component that never resolves ends at the deadline', async ({ start }) => {
    const shop = await start(lab);
    const replies = [
      shop.request('/never-shell'),
      shop.request('/never-part'),
      shop.flight('/never-part'),
    ];
    await until(() => shop.count('book') === 3, 'Not every render began.');
    for (const reply of replies.slice(1)) await reply.contains('At /never-part', 'No shell came.');
    shop.fireTimersWithin(30_000);
    const [shell, part, flight] = await Promise.all(replies.map((reply) => reply.whole()));
    expect(shell.status).toBe(500);
    expect(part.text).toMatch(/At \/never-part.*<\/html>$/s);
    expect(flight.text).toMatch(/^\w+:E/m);
  });
});
