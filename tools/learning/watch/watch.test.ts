import { existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { reasonToPoll } from '@shared/harness/file-events';
import { removeScratch } from '@shared/harness/scratch';
import { until } from '@shared/test-kit/patience';
import { scratchSteps, startCli } from '../../test-helpers/run-cli';
import { eventually, openTab, startDev } from '../../test-helpers/run-dev';

const copyStep = scratchSteps();

test('--watch gives a fresh verdict for each save, also of a loader', async () => {
  const step = copyStep('03');
  const run = startCli(['test', step.dir, '--watch', '--task=1'], step.env);
  onTestFinished(() => (run.child.kill('SIGINT'), run.exited));
  const verdicts = () => run.output.match(/[✓✗](?= 03\.1)/g)?.join('');
  const expectVerdicts = (expected) => expect.poll(verdicts, { timeout: 60_000 }).toBe(expected);

  await expectVerdicts('✓');
  const undo = step.edit('stack/build/client-references.ts', 'return header + ', 'return ');
  await expectVerdicts('✓✗');
  undo();
  await expectVerdicts('✓✗✓');
  await until(() => run.output.endsWith('Ctrl-C stops.\n'), 'The check never ended.');
});

test('checks that a save or Ctrl-C cuts short leave nothing behind', async () => {
  const step = copyStep('02');
  const [temp, scratch] = [mkdtempSync(path.join(tmpdir(), 't')), path.join(step.dir, 'scratch')];
  onTestFinished(() => removeScratch(temp));
  const env = { ...step.env, TMPDIR: temp, TEMP: temp, TMP: temp, WORKSHOP_SCRATCH: scratch };
  const inScratch = () => (existsSync(scratch) ? readdirSync(scratch, { recursive: true }) : []);
  const profiles = () => {
    try {
      return inScratch().filter((file) => /profile-\w+.Default$/.test(file));
    } catch {
      return []; // A check was removing its folder.
    }
  };
  const run = startCli(['test', step.dir, '--watch', '--task=3'], env);
  onTestFinished(() => (run.child.kill('SIGINT'), run.exited));

  await eventually(profiles).toHaveLength(1);
  const [first] = profiles();
  step.edit('app/app.tsx', /^/, '// Saved during a check.\n');
  await eventually(() => profiles().some((each) => each !== first)).toBe(true);
  run.child.kill('SIGINT');
  await run.exited;

  await eventually(() => readdirSync(scratch)).toEqual([]);
  // tsx and Node keep caches there, which do not grow with each check.
  const isCache = (name) => /^(tsx-|node-compile-cache)/.test(name);
  await eventually(() => readdirSync(temp).filter((name) => !isCache(name))).toEqual([]);
});

test('dev sees saves by polling where it has to', async () => {
  const step = copyStep('01');
  const dev = await startDev({ ...step, env: { ...step.env, WORKSHOP_POLL: '1' } });
  const tab = await openTab(dev.url);
  await tab.live(tab.heading('All books'));
  step.edit('app/list-page.tsx', 'All books', 'Polled');
  await tab.sees(tab.heading('Polled'));
  expect(dev.output).toContain('Polling for saves');
  expect(await reasonToPoll('/mnt/c/workshop', { WSL_DISTRO_NAME: 'Ubuntu' })).toContain('WSL');
});

test('doctor passes here, and gives a fix for a browser that is missing', async () => {
  expect(await startCli(['doctor']).exited).toEqual({
    code: 0,
    output: expect.stringMatching(/✓ Node[^]*✓ Install[^]*✓ Browser[^]*Ports[^]*File watching/),
  });
  expect(await startCli(['doctor'], { WORKSHOP_BROWSER: 'nowhere' }).exited).toEqual({
    code: 1,
    output: expect.stringMatching(/✗ Browser: .*nowhere.*\n {2}Fix: /),
  });
});
