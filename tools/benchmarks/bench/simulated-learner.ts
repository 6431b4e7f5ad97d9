import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { callBoard } from '../../class/learner/call-board';
import { parseAddress } from '../../class/learner/join';
import { joinReply, POLL_MS, syncReply } from '../../class/protocol';

/** A check every ten seconds, which is far more than a person makes. */
const POLLS_PER_CHECK = 5;

/** Asks for news as the workshop page does. Each check fails a test whose title is new. */
export async function simulateLearner(
  address: string,
  number: number,
  seconds: number,
  onCheck: (testTitle: string) => void,
): Promise<void> {
  const { origin, code } = parseAddress(address);
  const caller = { origin, token: randomUUID() };
  await sleep((number * 37) % POLL_MS);
  await callBoard(caller, 'join', { ...caller, code, name: `Learner ${number}` }, joinReply);

  for (let poll = 0; poll < (seconds * 1000) / POLL_MS; poll++) {
    const test = `check ${poll} of learner ${number}`;
    const isCheck = (poll + number) % POLLS_PER_CHECK === 0;
    const events = (isCheck ? [1, 2, 3, 4] : []).map((task) => ({
      id: randomUUID(),
      ageMs: 0,
      event: { type: 'result', task: `01.${task}`, state: task < 2 ? 'passed' : 'failed', test },
    }));
    if (isCheck) onCheck(test);
    await Promise.all([callBoard(caller, 'sync', { events }, syncReply), sleep(POLL_MS)]);
  }
}
