import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { removeScratch } from '@shared/harness/scratch';
import { makeScratchDir } from '@shared/test-kit/builds';
import { printed, startCli } from './run-cli';

const scratch = makeScratchDir('board');
afterAll(() => removeScratch(scratch));

export const newRecordsFile = () => path.join(scratch, `${randomUUID()}.db`);

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a board until the test ends. A class that exists stays on its port, unless it has `moved`. */
export async function startBoard(records = newRecordsFile(), workspace, { moved = false } = {}) {
  const args = ['class', `--records=${records}`];
  // Not the default port, which another file's board would take while this one is restarting.
  if (moved || !existsSync(records)) args.push(`--port=${await freePort()}`);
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
    pid: run.child.pid,
    interrupt: () => (run.child.kill('SIGINT'), run.exited),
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
