import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { printed, startCli } from './run-cli';

const scratch = makeScratchDir('board');
afterAll(() => removeScratch(scratch));

export const newRecordsFile = () => path.join(scratch, `${randomUUID()}.db`);

/** Runs a board until the test ends. */
export async function startBoard(records = newRecordsFile(), workspace) {
  const args = ['class', `--records=${records}`];
  const run = workspace ? workspace.start(...args) : startCli(args);
  const kill = () => (run.child.kill('SIGKILL'), run.exited);
  onTestFinished(kill);
  await printed(run, /Ctrl-C stops/);
  const [joinAddress, teach, projector] = run.output.match(/http:\S+/g);
  const { origin, pathname } = new URL(joinAddress);
  const text = async (url) => (await fetch(url)).text();
  const post = (route, body, token) =>
    fetch(`${origin}/api/v1/${route}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });

  return {
    ...{ records, joinAddress, teach, projector, origin, kill, post, text },
    output: run.output,
    code: pathname.slice(1),
    csv: () => text(`${teach}/report.csv`),
    control: (fields) => fetch(teach, { method: 'POST', body: new URLSearchParams(fields) }),
    async join(name) {
      const token = randomUUID();
      const reply = await (await post('join', { code: this.code, name, token })).json();
      const send = (...events) =>
        post(
          'sync',
          { events: events.map((event) => ({ id: randomUUID(), ageMs: 0, event })) },
          token,
        );
      return { ...reply, token, send };
    },
  };
}
