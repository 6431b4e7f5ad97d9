import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectNoSeriousFindings } from '@shared/test-kit/axe';
import { readStepFiles } from '../../steps/step-files';
import { scratchWorkspaces, stepNumbered } from '../../test-helpers/run-cli';
import { appears, eventually, openTab, startWorkshopPage } from '../../test-helpers/run-dev';

const workspace = scratchWorkspaces()();
let stop;
let url;

const myApp = (tab) => tab.page.frameLocator('iframe[title="My app"]');
const xray = (tab) => tab.page.getByRole('region', { name: 'X-ray' });

function edit(number, file, from, to) {
  const path = workspace.exercise(number, file);
  const text = readFileSync(path, 'utf8');
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
}

async function load(tab, path) {
  await appears(tab.page.getByRole('textbox', { name: 'Address' }));
  await tab.fill(tab.page.getByRole('textbox', { name: 'Address' }), path);
  await tab.click(tab.button(/^Load$/));
}

beforeAll(async () => void ({ url, stop } = await startWorkshopPage(workspace)), 180_000);
afterAll(() => stop());

test('fail, take a hint, save, pass, reset, restore, pass again: all without a reload', async () => {
  const tab = await openTab(url);
  tab.page.on('dialog', (dialog) => dialog.accept());
  await expectNoSeriousFindings(tab);
  await tab.click(tab.link(/^03 · /));
  const verdict = (state) => appears(tab.page.getByRole('img', { name: `03.1 ${state}` }));

  await tab.sees(tab.page.locator('.diagram svg text', { hasText: 'Browser' }));
  await tab.sees(tab.page.locator('.hljs-keyword', { hasText: 'const' }));
  await tab.lacks('No. <img', 'The answer showed before it was asked for.');
  await tab.page.getByText('Then see').click();
  await tab.sees('No. <img src="x">');
  await verdict('failed');
  await appears(myApp(tab).getByText('Task 03.1 is not done yet'));
  await expectNoSeriousFindings(tab);

  await tab.click(tab.link(/^Tasks$/));
  // The default depends on whether these tests run in a container.
  await tab.page.getByLabel('Editor').selectOption('vscode');
  await tab.click(tab.button('Hint 1 of 3'));
  await tab.sees('Write the module by hand');
  await tab.lacks('tags fn and returns it', 'The second hint showed with the first.');
  await tab.sees(tab.link('Open stack/build/client-references.ts'));
  expect(await tab.link('Open stack/build/client-references.ts').getAttribute('href')).toMatch(
    /^vscode:\/\/.*my%20workshop.*client-references\.ts:\d+$/,
  );
  await expectNoSeriousFindings(tab);

  workspace.answer('03', 'stack/build/client-references.ts', (text) => `${text}// my own\n`);
  await verdict('passed');
  await appears(myApp(tab).getByRole('heading', { name: 'All books' }));
  await tab.sees(tab.link(/^03 .*, 1 of 5 done/));

  await tab.click(tab.button('Reset the step'));
  await verdict('failed');
  await tab.click(tab.button('Restore backup 1'));
  await verdict('passed');

  await tab.click(tab.link('Mine and the solution'));
  await tab.page.getByText('stack/build/client-references.ts', { exact: true }).click();
  await tab.sees('-// my own');
  await expectNoSeriousFindings(tab);
  expect(
    tab.requests.filter(
      (each) => each.isNavigationRequest() && each.frame() === tab.page.mainFrame(),
    ),
  ).toHaveLength(1);
  expect(
    tab.requests.map((each) => new URL(each.url()).hostname).filter((host) => host !== '127.0.0.1'),
  ).toEqual([]);

  // A step's server stops by itself once no tab shows it.
  const stepUrl = await tab.link('New tab').getAttribute('href');
  await tab.click(tab.link('RSC Workshop'));
  await eventually(() =>
    fetch(stepUrl).then(
      () => 'running',
      () => 'stopped',
    ),
  ).toBe('stopped');
}, 300_000);

test('each X-ray view follows a change to the app', async () => {
  for (const file of readStepFiles(stepNumbered('05').solutionDir).keys())
    workspace.answer('05', file);
  const tab = await openTab(`${url}/steps/05?view=waterfall`);
  const view = async (name) =>
    tab.click(tab.page.getByRole('navigation', { name: 'View' }).getByRole('link', { name }));
  const mine = xray(tab).getByRole('table', { name: /^Mine/ });
  await load(tab, '/books/1');
  await appears(mine.getByText('stock(1)'));
  await appears(mine.getByText('GET /books/1'));
  await appears(
    xray(tab)
      .getByRole('table', { name: /^The previous step/ })
      .getByText('reviews(1)'),
  );
  await expectNoSeriousFindings(tab);

  await view('Bundle');
  await appears(xray(tab).getByText('react-dom', { exact: true }));
  expect(await xray(tab).getByText('marked', { exact: true }).count()).toBe(0);
  await view('Boundaries');
  await appears(xray(tab).getByText(/^Stock server/));
  await appears(myApp(tab).locator('.card[data-xray=client]', { hasText: 'Is it in stock?' }));
  await appears(myApp(tab).locator('.review[data-xray=server]'));
  expect(await xray(tab).getByText('Markdown client').count()).toBe(0);

  edit('05', 'app/stock.server.tsx', 'getStock(bookId)', 'getStock(9)');
  edit(
    '05',
    'app/stock-check.client.tsx',
    "from 'react';",
    "from 'react';\nimport { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';",
  );
  edit(
    '05',
    'app/stock-check.client.tsx',
    'aria-live="polite">',
    'aria-live="polite"><Markdown source="Shipped" />',
  );
  await appears(xray(tab).getByText('Markdown client'));
  await expectNoSeriousFindings(tab);

  await load(tab, '/books/1');
  await view('Bundle');
  await appears(
    xray(tab).getByRole('row', {
      name: /kB marked a client reference → stock-check\.client\.tsx → markdown\.tsx → marked/,
    }),
  );
  await expectNoSeriousFindings(tab);
  await view('Waterfall');
  await appears(mine.getByText('stock(9)'));

  await view('Flight');
  await appears(xray(tab).getByText('The browser loads StockCheck'));
  edit(
    '05',
    'app/book-page.server.tsx',
    '<Stock bookId={id} />',
    '<Stock bookId={id} /><p>A new row</p>',
  );
  await appears(xray(tab).getByText('"children":"A new row"'));
  const reference = xray(tab).getByRole('link').first();
  await reference.click();
  expect(`#${await tab.page.locator('.rows li:target').getAttribute('id')}`).toBe(
    await reference.getAttribute('href'),
  );
  await expectNoSeriousFindings(tab);

  // Held, the page fills in: first the shell with its fallbacks, and the reviews only later.
  await tab.click(tab.button('Reload and hold'));
  const status = xray(tab).getByRole('status');
  await appears(status.getByText(/^0 of /));
  const shell = myApp(tab).getByText('Loading reviews');
  expect(await shell.count()).toBe(0);
  for (let released = 1; (await shell.count()) === 0; released++) {
    expect(released).toBeLessThan(80);
    await appears(xray(tab).locator('.held'));
    await tab.click(tab.button('Release one row'));
    await appears(status.getByText(new RegExp(`^${released} of `)));
  }
  expect(await myApp(tab).getByText('I missed my stop').count()).toBe(0);
  await tab.click(tab.button('Release all'));
  await appears(myApp(tab).getByText('I missed my stop'));

  // The switches.
  await view('Waterfall');
  const lengthOf = async (label) => {
    const [start, end] = (await mine.getByRole('row', { name: label }).first().textContent())
      .match(/\d+(?=–| ms)/g)
      .map(Number);
    return end - start;
  };
  await tab.page.getByLabel('Database latency').selectOption('200');
  await eventually(() => lengthOf('stock(9)').catch(() => 0)).toBeGreaterThan(2900);
  await tab.page.getByLabel('Network latency').selectOption('2000');
  await eventually(() => lengthOf('main.css').catch(() => 0)).toBeGreaterThan(1900);
  await tab.page.getByLabel('Network latency').selectOption('0');
  await tab.page.getByLabel('JavaScript').selectOption('false');
  await view('Bundle');
  await appears(xray(tab).getByText('downloaded no scripts'));

  await view('Beside the solution');
  await appears(
    tab.page
      .frameLocator('iframe[title="The solution"]')
      .getByRole('heading', { name: 'The Salt Orchard' }),
  );
}, 400_000);

test('slides follow the lesson, with speaker notes and the live demo one key away', async () => {
  edit('05', 'README.md', '## The idea', '## A heading of my own');
  const tab = await openTab(`${url}/slides/05`);
  const slide = tab.page.locator('.slides > .present');
  await appears(slide.getByRole('heading', { name: '05 · A lesson' }));
  await expectNoSeriousFindings(tab);

  await tab.page.keyboard.press('ArrowRight');
  await appears(slide.getByRole('heading', { name: /^Predict/ }));
  await tab.lacks(slide.locator('.fragment'), 'The answer showed with the question.');
  await tab.page.keyboard.press('ArrowRight');
  await appears(slide.locator('.fragment'));
  await tab.page.keyboard.press('ArrowRight');
  await appears(slide.getByRole('heading', { name: 'A heading of my own' }));
  await appears(slide.locator('.diagram svg'));

  await tab.page.keyboard.press('d');
  await appears(tab.page.frameLocator('iframe[title="The solution"]').getByRole('heading'));
  await tab.page.keyboard.press('d');
  await tab.page.keyboard.press('Home');
  const [notes] = await Promise.all([tab.page.waitForEvent('popup'), tab.page.keyboard.press('s')]);
  await appears(notes.locator('.speaker-controls-notes').getByText('Allow 40 minutes'));
}, 200_000);

test('the page answers only to itself, and serves nothing else of the workspace', async () => {
  async function statusOf(path, headers, method = 'GET') {
    const [response] = await once(request(url, { path, method, headers }).end(), 'response');
    response.destroy();
    return response.statusCode;
  }
  expect(await statusOf('/docs/concepts', {})).toBe(200);
  expect(await statusOf('/', { Host: `shop.example:${new URL(url).port}` })).toBe(403);
  expect(await statusOf('/events?step=01&sides=exercise', { 'Sec-Fetch-Site': 'same-site' })).toBe(
    403,
  );
  for (const headers of [{}, { Origin: 'null' }, { Origin: 'http://127.0.0.1:1' }])
    expect(await statusOf('/', headers, 'POST')).toBe(403);
  for (const path of [
    '/docs/..%2Fpackage',
    '/steps/..%2F01',
    '/package.json',
    '/assets/..%2Fserver%2Fsealing.key',
  ]) {
    expect([403, 404], path).toContain(await statusOf(path, {}));
  }
});
