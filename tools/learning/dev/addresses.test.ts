// The guards of the page and of `dev`, and their news, with no build behind them.
import { EventEmitter, once } from 'node:events';
import { createServer, request } from 'node:http';
import express from 'express';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { devRoutes } from './dev-routes';
import { publicUrlPattern } from './public-url';
import { routeUpgrades } from './upgrades';
import { guard } from '../../page/workbench/guard';
import { portNamedBy, previewOrigin } from '../../page/workbench/preview-address';
import { CODESPACE, codespaceUrl, listening } from '../../test-helpers/run-tunnel';

async function serve(app) {
  const server = createServer(app);
  routeUpgrades(server);
  const running = await listening(server);
  afterAll(running.close);
  return running;
}

const echo = ({ headers }, response) => response.json(headers);
const live = Object.assign(new EventEmitter(), {
  versions: { page: 'first' },
  buildProblems: [],
  runtimeProblems: [],
});
const options = { networkLatency: () => 0, help: () => [], observer: echo };
const stopping = new AbortController();
const page = await serve(express().use(guard, echo));
const dev = await serve(devRoutes(live, options));
const openDev = await serve(
  devRoutes(live, { ...options, host: '0.0.0.0', stopped: stopping.signal }),
);

async function ask({ port }, headers, method = 'GET', path = '/') {
  const sent = request({ host: '127.0.0.1', port, headers, method, path, agent: false }).end();
  const [response] = await once(sent, 'response');
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, text };
}

function openSocket({ port }, options) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/__dev/events`, options);
  onTestFinished(() => socket.terminate());
  return socket;
}

beforeEach(() => Object.entries(CODESPACE).forEach(([name, value]) => vi.stubEnv(name, value)));
afterAll(() => vi.unstubAllEnvs());

test.each([
  ['the page', page],
  ['dev', dev],
])('%s takes its own names, and tells any other how to be allowed', async (_name, server) => {
  const local = `localhost:${server.port}`;
  const own = new URL(codespaceUrl(server.port)).host;
  for (const headers of [
    { Host: 'localhost:8080' },
    { Host: '127.0.0.1' },
    { Host: '[::1]:8080' },
    { Host: own },
    { Host: `${own}:443` },
    { Host: local, 'X-Forwarded-Host': own },
    { Host: local, 'X-Forwarded-Host': 'localhost:8080' },
  ])
    expect((await ask(server, headers)).status, JSON.stringify(headers)).toBe(200);

  for (const headers of [
    { Host: 'shop.example' },
    { Host: 'localhost.shop.example' },
    { Host: 'shop.example@localhost' },
    { Host: 'localhost:99999' },
    { Host: `${own}.shop.example` },
    { Host: `other-${server.port}.app.github.dev` },
    { Host: new URL(codespaceUrl(1)).host },
    { Host: '1.workshop.localhost' },
    { Host: 'shop.example', 'X-Forwarded-Host': own },
    { Host: 'shop.example', 'X-Forwarded-Host': local },
    { Host: local, 'X-Forwarded-Host': 'shop.example' },
    { Host: local, 'X-Forwarded-Host': `${own}, shop.example` },
  ]) {
    expect(await ask(server, headers), JSON.stringify(headers)).toEqual({
      status: 403,
      text: expect.stringContaining('set WORKSHOP_PUBLIC_URL'),
    });
  }

  vi.stubEnv('CODESPACE_NAME', '');
  expect((await ask(server, { Host: own })).status).toBe(403);
  for (const setting of ['https://{port}.me.example/', `https://${server.port}.me.example`]) {
    vi.stubEnv('WORKSHOP_PUBLIC_URL', setting);
    expect((await ask(server, { Host: `${server.port}.me.example` })).status).toBe(200);
    expect((await ask(server, { Host: 'me.example' })).status).toBe(403);
  }
});

test("in a codespace, the page takes its own posts and not a preview's", async () => {
  const own = codespaceUrl(page.port);
  const local = `localhost:${page.port}`;
  const post = (Origin, more) =>
    ask(page, { Host: local, 'X-Forwarded-Host': new URL(own).host, Origin, ...more }, 'POST');

  for (const origin of [own, `http://${local}`, `https://${local}`]) {
    expect(JSON.parse((await post(origin)).text)).toMatchObject({
      origin: own,
      host: new URL(own).host,
      'x-forwarded-proto': 'https',
    });
  }
  for (const origin of [codespaceUrl(3003), 'http://localhost:3003', 'null'])
    expect((await post(origin)).status, origin).toBe(403);
  expect((await post(`http://${local}`, { 'Sec-Fetch-Site': 'same-site' })).status).toBe(403);
});

test.each([
  ['', 'http://localhost:3000', 'http://localhost:3003'],
  ['', 'http://127.0.0.1:3000', 'http://127.0.0.1:3003'],
  ['', 'http://workshop.localhost:8080', 'http://3003.workshop.localhost:8080'],
  ['', codespaceUrl(3000), codespaceUrl(3003)],
  ['https://{port}-me2.example', 'https://3000-me2.example', 'https://3003-me2.example'],
  ['https://me.example:{port}', 'https://me.example:3000', 'https://me.example:3003'],
  ['https://me.example', 'https://me.example', undefined],
])('with the setting "%s", a page at %s frames %s', (setting, pageUrl, expected) => {
  vi.stubEnv('WORKSHOP_PUBLIC_URL', setting);
  expect(previewOrigin(new URL(pageUrl), 3003)).toBe(expected);
});

test("a preview's name leads back to its port", () => {
  vi.stubEnv('WORKSHOP_PUBLIC_URL', 'https://me2-{port}.example');
  const hosts = ['3003.workshop.localhost:8080', 'me2-3003.example', 'workshop.localhost:3003'];
  expect(hosts.map(portNamedBy)).toEqual([3003, 3003, undefined]);
});

test.each(['me.example', 'https://me.example/{port}', 'https://*.example', 'https://{prot}.x'])(
  'the setting "%s" is refused by name',
  (setting) => {
    vi.stubEnv('WORKSHOP_PUBLIC_URL', setting);
    expect(publicUrlPattern).toThrow(/WORKSHOP_PUBLIC_URL must be an address with no path/);
  },
);

test('a WebSocket meets the same guards as any request, and is for its own origin only', async () => {
  const foreignName = { headers: { Host: 'shop.example' } };
  for (const [server, options] of [
    [page, foreignName],
    [dev, foreignName],
    [page, { origin: `http://127.0.0.1:${dev.port}` }],
    [dev, { origin: 'https://shop.example' }],
    [openDev, { origin: 'https://shop.example' }],
  ]) {
    const [error] = await once(openSocket(server, options), 'error');
    expect(error.message).toContain('403');
  }
  const h2c = { Connection: 'Upgrade', Upgrade: 'h2c' };
  expect((await ask(dev, h2c)).status).toBe(200);
  expect((await ask(dev, h2c, 'POST')).status).toBe(400);
});

test('the event stream still answers', async () => {
  const response = await fetch(`http://127.0.0.1:${dev.port}/__dev/events`);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  expect(response.headers.get('Content-Type')).toContain('text/event-stream');
  expect((await reader.read()).value).toMatch(/^id: \w+\nretry: 500\ndata: \{"versions"/);
  await reader.cancel();
  await expect.poll(() => live.listenerCount('change')).toBe(0);
});

test('a tab that stops answering is let go, and one that answers is kept', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const [awake, asleep] = [openSocket(dev), openSocket(dev, { autoPong: false })];
  await Promise.all([once(awake, 'message'), once(asleep, 'message')]);
  vi.advanceTimersToNextTimer();
  await Promise.all([once(awake, 'ping'), once(asleep, 'ping')]);
  // Once this is answered, the server has read the pong that went before it.
  awake.ping();
  await once(awake, 'pong');

  vi.advanceTimersToNextTimer();
  await once(asleep, 'close');
  live.emit('change');
  expect(String((await once(awake, 'message'))[0])).toContain('"page":"first"');
  vi.useRealTimers();
  await expect.poll(() => live.listenerCount('change')).toBe(1);
});

test('a server that stops lets go of its tabs', async () => {
  const socket = openSocket(openDev);
  await once(socket, 'message');
  stopping.abort();
  await once(socket, 'close');
  await expect.poll(() => live.listenerCount('change')).toBe(0);
});
