import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { runSql } from '@shared/shop/db/run-sql.server';
import { joinAddresses, ownOrigin } from './addresses';
import { failingTests, longestOnOneTask, raisedHands } from './insights';
import { Learner } from './learner';
import { LIMITS } from '../protocol';
import { newRecordsFile, startBoard } from '../../test-helpers/run-board';
import { startCli } from '../../test-helpers/run-cli';
import { openTab } from '../../test-helpers/run-dev';

const result = (task, state, test) => ({ type: 'result', task, state, test });
const MINUTE = 60_000;

test('without --host it stays on loopback and says so, and it serves nothing of the workspace', async () => {
  const board = await startBoard();
  expect(board.output).toMatch(/join at +http:\/\/127\.0\.0\.1:[^]*Only this machine[^]*--host/);
  for (const path of ['/package.json', '/tools/cli.ts', '/steps/01', '/..%2F..%2Fnx.json'])
    expect((await fetch(board.origin + path)).status, path).toBe(404);
  expect(await board.text(board.joinAddress)).toBe(await board.text(`${board.origin}/AAAA-AAAA`));
});

test('with --host, learners get each network address, and the instructor gets loopback', () => {
  const interfaces = () => ({
    lo: [{ family: 'IPv4', internal: true, address: '127.0.0.1' }],
    wifi: [
      { family: 'IPv4', internal: false, address: '192.0.2.7' },
      { family: 'IPv6', internal: false, address: '2001:db8::7' },
    ],
  });
  expect(joinAddresses('http://0.0.0.0:4100', 'ABCDEFGH', interfaces)).toEqual([
    'http://192.0.2.7:4100/ABCD-EFGH',
  ]);
  expect(ownOrigin('http://0.0.0.0:4100')).toBe('http://127.0.0.1:4100');
});

test('a wrong code is refused, and after too many even the right one has to wait', async () => {
  const board = await startBoard();
  const join = async (code) =>
    (await board.post('join', { code, name: 'Ada', token: randomUUID() })).status;
  // A room behind one router is one address, and its right codes must not count.
  for (let count = 0; count < 30; count++) expect(await join(board.code.toLowerCase())).toBe(200);
  const inside = await board.join('Inside');

  for (let count = 0; count < LIMITS.wrongCodesPerMinute; count++)
    expect(await join('AAAA-AAAA')).toBe(403);
  expect([await join('AAAA-AAAA'), await join(board.code)]).toEqual([429, 429]);
  expect((await inside.send()).status).toBe(200);
});

test('a learner can act neither as the instructor nor as another learner', async () => {
  const board = await startBoard();
  const [ada, other] = [await board.join('Ada'), await board.join('Ada')];
  expect([ada.name, other.name]).toEqual(['Ada', 'Ada (2)']);

  for (const key of [ada.token, board.code, board.projector.split('/').at(-1)]) {
    const url = `${board.origin}/teach/${key}`;
    const replies = await Promise.all([
      ...['', '/events', '/report', '/report.csv'].map((page) => fetch(url + page)),
      fetch(url, { method: 'POST', body: new URLSearchParams({ step: '09' }) }),
    ]);
    expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 404, 404]);
  }
  expect((await other.send({ type: 'step', step: '09' })).status).toBe(400);
  expect((await board.post('sync', { events: [] }, randomUUID())).status).toBe(401);

  await other.send({ ...result('01.1', 'passed'), learner: 1, name: 'Ada' });
  expect((await board.csv()).match(/"Ada[^"]*"/g)).toEqual(['"Ada (2)"']);
  expect(await (await ada.send()).json()).toMatchObject({ step: '01' });
  expect(await board.text(board.projector)).not.toMatch(/Ada|teach/);
});

test('an oversized or malformed message is refused before its body is read', async () => {
  const board = await startBoard();
  async function statusOf(headers) {
    const outgoing = request(`${board.origin}/api/v1/sync`, { method: 'POST', headers });
    outgoing.on('error', () => {}).flushHeaders();
    const [{ statusCode }] = await once(outgoing, 'response');
    outgoing.destroy();
    return statusCode;
  }
  expect(await statusOf({ 'Content-Length': LIMITS.messageBytes + 1 })).toBe(413);
  expect(await statusOf({ 'Transfer-Encoding': 'chunked' })).toBe(411);

  const ada = await board.join('Ada');
  expect((await ada.send(result('01.1', 'failed', 'x'.repeat(201)))).status).toBe(400);
  for (const name of [' ', 'x'.repeat(41), 'two\nlines'])
    expect((await board.join(name)).refusal).toMatch(/name/);
});

test('names stay text on the board and in the CSV', async () => {
  const board = await startBoard();
  const names = ['<script>document.title=1</script>', '=1+1', '@x;=2', '李雷', 'ليلى', 'a,"b"'];
  for (const name of names) {
    const learner = await board.join(name);
    await learner.send(result('01.1', 'failed', '<b>bold</b>'), { type: 'hand', isRaised: true });
  }
  const tab = await openTab(board.teach);
  await board.join('李雷'); // This one comes by the live update.
  await tab.sees('李雷 (2)');
  expect(await tab.page.getByRole('rowheader').allTextContents()).toEqual([...names, '李雷 (2)']);
  await tab.sees('<b>bold</b>');

  const csv = Buffer.from(
    await (await fetch(`${board.teach}/report.csv`)).arrayBuffer(),
  ).toString();
  expect(csv).toMatch(/^\uFEFF"task","learner"/);
  expect([...csv.matchAll(/^"01\.1 [^"]*",(.*),"failed"/gm)].map(([, name]) => name)).toEqual([
    '"<script>document.title=1</script>"',
    `"'=1+1"`,
    `"'@x;=2"`,
    '"李雷"',
    '"ليلى"',
    '"a,""b"""',
  ]);
});

test('killed and started again, it is the same class, and a message sent twice counts once', async () => {
  const board = await startBoard();
  const ada = await board.join('Ada');
  await board.control({ step: '03' });
  const events = [
    { id: randomUUID(), ageMs: 9 * MINUTE, event: result('03.1', 'failed', 'a test') },
    { id: randomUUID(), ageMs: 2 * MINUTE, event: result('03.1', 'passed') },
  ];
  await board.post('sync', { events }, ada.token);
  await board.kill();

  const again = await startBoard(board.records);
  expect([again.joinAddress, again.teach]).toEqual([board.joinAddress, board.teach]);
  expect(await again.csv()).toContain('"Ada","passed",420,1,0');
  expect(await (await again.post('sync', { events }, ada.token)).json()).toMatchObject({
    step: '03',
  });
  expect(await again.csv()).toContain('"Ada","passed",420,1,0');
  expect(await again.text(`${again.teach}/report`)).toContain('<td>1</td><td>7 min</td><td>1</td>');
});

test('a new step stops the timer, and a hidden learner returns with a result', async () => {
  const board = await startBoard();
  const ada = await board.join('Ada');
  const news = async (...events) => (await ada.send(...events)).json();
  await board.control({ minutes: '5' });
  expect(await news()).toHaveProperty('timerEndsAt');
  await board.control({ step: '02', hide: '1' });
  expect(await news()).not.toHaveProperty('timerEndsAt');
  expect(await board.text(board.teach)).toContain('0 learners');
  await news(result('02.1', 'passed'));
  expect(await board.text(board.teach)).toContain('1 learner.');
});

test('records that are damaged, newer or something else are named, and left as they are', async () => {
  const [damaged, newer, foreign, sameVersion] = Array.from({ length: 4 }, newRecordsFile);
  writeFileSync(damaged, 'not a database, but somebody may want it');
  runSql(newer, 'PRAGMA file.user_version = 99');
  for (const file of [foreign, sameVersion]) runSql(file, 'CREATE TABLE file.recipes (name)');
  runSql(sameVersion, 'PRAGMA file.user_version = 1');
  runSql(sameVersion, 'PRAGMA file.journal_mode = WAL');

  for (const [file, cause] of [
    [damaged, 'not a database'],
    [newer, 'format 99'],
    [foreign, 'another kind'],
    [sameVersion, 'another kind'],
  ]) {
    const before = readFileSync(file);
    const { code, output } = await startCli(['class', `--records=${file}`]).exited;
    expect([code, output.includes(file), output]).toEqual([
      2,
      true,
      expect.stringContaining(cause),
    ]);
    expect(readFileSync(file).equals(before), cause).toBe(true);
  }
});

test('who is stuck, on which test, and whose hand went up first', () => {
  const syllabus = [{ number: '03', tasks: ['03.1', '03.2', '03.3'].map((id) => ({ id })) }];
  const learners = Object.entries({
    slow: [
      [0, result('03.1', 'untouched')],
      [15, result('03.1', 'failed', 'a')],
      [29, { type: 'hand', isRaised: true }],
    ],
    quick: [
      [0, result('03.1', 'failed', 'a')],
      [25, result('03.1', 'passed')],
      [26, result('03.2', 'failed', 'b')],
      [26, result('03.3', 'failed', 'c')],
      [27, { type: 'hand', isRaised: true }],
    ],
    afterLunch: [
      [-90, result('03.1', 'passed')],
      [28, result('03.2', 'failed', 'b')],
    ],
    notBegun: [[29, result('03.1', 'untouched', 'a')]],
  }).map(([name, events]) => {
    const learner = new Learner({ name }, syllabus);
    for (const [minute, event] of events) learner.apply(event, (1000 + minute) * MINUTE);
    return learner;
  });

  expect(
    longestOnOneTask(learners, 1030 * MINUTE).map(
      ({ learner, task, ms }) => `${learner.record.name} ${task} ${ms / MINUTE}`,
    ),
  ).toEqual(['slow 03.1 30', 'afterLunch 03.2 22', 'quick 03.2 5', 'notBegun 03.1 1']);
  expect(failingTests(learners)).toEqual([
    { item: { task: '03.2', test: 'b' }, count: 2 },
    { item: { task: '03.1', test: 'a' }, count: 1 },
  ]);
  expect(raisedHands(learners).map(({ record }) => record.name)).toEqual(['quick', 'slow']);
});
