// All the tabs of a profile share six connections to a server, so none may keep one for its news.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '@shared/test-kit/browser';
import { startBoard } from '../../test-helpers/run-board';
import { scratchSteps } from '../../test-helpers/run-cli';
import { appears, startDev } from '../../test-helpers/run-dev';

const TABS = 8;
const copyStep = scratchSteps();
let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function openTabs(count, urlOf, prepare = () => {}) {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  context.setDefaultTimeout(0); // The test has a limit of its own.
  await prepare(context);
  const pages = [];
  for (let index = 0; index < count; index++) {
    pages.push(await context.newPage());
    await pages[index].goto(urlOf(index));
  }
  return pages;
}

async function allShow(pages, text) {
  for (const page of pages) await appears(page.getByText(text));
}

test('more than six tabs of dev follow it from its problem page to the app, and through a save', async () => {
  const step = copyStep('03');
  const root = (text) => `export default () => <html><body><p>${text}</p></body></html>;`;
  step.write('app/root.server.tsx', root('{'));
  const { url } = await startDev(step);
  const pages = await openTabs(TABS, () => url);
  await allShow(pages, 'Syntax error');

  // Where a proxy lets no WebSocket through, an event stream does the job.
  const [blocked] = await openTabs(
    1,
    () => url,
    (context) => context.routeWebSocket(/./, (socket) => socket.close()),
  );
  const connections = [
    ...pages.map((page) =>
      page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived')),
    ),
    blocked.waitForRequest(/main\.js/).then(() => blocked.waitForResponse(/__dev\/events/)),
  ];
  pages.push(blocked);
  step.write('app/root.server.tsx', root('Mended'));
  await Promise.all(connections);
  await allShow(pages, 'Mended');
  step.write('app/root.server.tsx', root('Saved again'));
  await allShow(pages, 'Saved again');
}, 200_000);

test('more than six tabs of the board follow the class, and say when it has stopped', async () => {
  const board = await startBoard();
  const pages = await openTabs(TABS, (index) => (index % 2 ? board.projector : board.teach));
  await board.control({ minutes: '300' });
  await allShow(pages, /^(300:00|29\d:\d\d)$/);
  await board.join('Ada Lovelace');
  await allShow(
    pages.filter((page) => page.url() === board.teach),
    'Ada Lovelace',
  );

  const stream = await fetch(`${board.teach}/events`);
  expect(stream.headers.get('Content-Type')).toContain('text/event-stream');
  await stream.body.cancel();
  await board.kill();
  await allShow(pages, 'The board has stopped');
}, 200_000);
