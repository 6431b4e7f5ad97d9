import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { startBoard } from '../../test-helpers/run-board';

const MINUTE = 60_000;
const result = (state, more) => ({ type: 'result', task: '01.1', state, ...more });

test('a task that solve wrote is shown apart everywhere, and stays out of the median', async () => {
  const first = await startBoard();
  async function work(name, minutes, ending) {
    const learner = await first.join(name);
    const events = [
      { id: randomUUID(), ageMs: minutes * MINUTE, event: result('failed') },
      { id: randomUUID(), ageMs: 0, event: ending },
    ];
    await first.post('sync', { events }, learner.token);
    return learner;
  }
  await work('Ada', 10, result('passed'));
  const bo = await work('Bo', 2, result('passed', { usedSolve: true }));
  await work('Cy', 3, result('failed', { usedSolve: true }));
  await first.kill();

  const board = await startBoard(first.records);
  const rowOf = async (name) =>
    new RegExp(`<th scope="row"><bdi>${name}</bdi>.*?</tr>`).exec(await board.text(board.teach))[0];
  expect(await rowOf('Ada')).toMatch(/"01\.1 passed".*<td>1<\/td><\/tr>/);
  expect(await rowOf('Bo')).toMatch(
    /<td>01\.2<\/td>.*"01\.1 used-solve".*<td>0<small>\+ 1 with solve/,
  );
  expect(await rowOf('Cy')).toContain('"01.1 failed"');
  expect(await board.text(board.projector)).toContain('1 of 3<small>+ 1 with solve');
  // Began, passed, median, failed checks, hints and used solve.
  expect(await board.text(`${board.teach}/report`)).toContain(
    '<td>3</td><td>1</td><td>10 min</td><td>4</td><td>0</td><td>1</td>',
  );
  const csv = await board.csv();
  expect(csv).toContain(
    '"task","learner","state","seconds","failed_checks","hints","failing_test"',
  );
  expect(csv).toMatch(/"Ada","passed",600,[^]*"Bo","used-solve",120,/);

  await bo.send(result('untouched'), result('passed'));
  expect(await rowOf('Bo'), 'Bo started again, and solved it alone').not.toContain('solve');
});
