import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { reasonToPoll } from '@shared/harness/file-events';
import { listSteps, ROOT, STATE_DIR } from '@shared/workspace/steps';
import { isPortInUse } from '../../basics/port-in-use';
import { isInstalled } from '../setup/install-packages.mjs';
import { nativeFault } from '../setup/native-packages.mjs';
import { unsupportedNode } from '../setup/node-version.mjs';
import { reservedIn } from '../setup/reserved-path.mjs';

export interface Finding {
  /** `warning`: the workshop works around it. */
  level: 'ok' | 'warning' | 'fault';
  text: string;
  fix?: string;
}

const firstLine = (error: unknown): string => (error as Error).message.split('\n')[0]!;

export const CHECKS: Record<string, () => Promise<Finding>> = {
  async Node() {
    const [text, fix] = unsupportedNode(process.versions.node)?.split('\n') ?? [];
    return text ? { level: 'fault', text, fix } : { level: 'ok', text: process.versions.node };
  },

  async Folder() {
    const reserved = reservedIn(ROOT);
    if (reserved) return { level: 'fault', text: reserved.cause, fix: reserved.fix };
    return { level: 'ok', text: `Every tool can work in ${ROOT}` };
  },

  async Install() {
    if (!isInstalled())
      return {
        level: 'fault',
        text: 'node_modules does not match package-lock.json.',
        fix: 'Run: npm ci',
      };
    const fault = nativeFault();
    if (fault) return { level: 'fault', text: fault.cause, fix: fault.fix };
    return { level: 'ok', text: 'Every package is there, and the native ones load.' };
  },

  async Steps() {
    try {
      const { findWorkspaceFaults } = await import('../../steps/workspace-faults');
      const faults = findWorkspaceFaults();
      if (!faults[0]) return { level: 'ok', text: `All ${listSteps().length} are whole.` };
      return {
        level: faults[0].level,
        text: faults.map(({ text }) => text).join('\n  '),
        fix: [...new Set(faults.map(({ fix }) => fix))].join('\n       '),
      };
    } catch (error) {
      return { level: 'fault', text: firstLine(error), fix: 'Run: npm ci' };
    }
  },

  async Browser() {
    try {
      const browser = await (await import('@shared/test-kit/browser')).launchBrowser();
      const text = `Chromium ${browser.version()} starts.`;
      await browser.close();
      return { level: 'ok', text };
    } catch (error) {
      return {
        level: 'fault',
        text: firstLine(error),
        fix: 'Install Chrome, Edge or Chromium. WORKSHOP_BROWSER can name its executable. Or run: npx playwright-core install --with-deps chromium',
      };
    }
  },

  async Ports() {
    if (!(await isFree(0)))
      return {
        level: 'fault',
        text: 'Nothing may listen on 127.0.0.1.',
        fix: 'Allow Node in your firewall or security software.',
      };
    const busy: number[] = [];
    for (const port of [3000, ...listSteps().map(({ number }) => 3000 + Number(number))])
      if (await isPortInUse(port)) busy.push(port);
    if (busy.length === 0) return { level: 'ok', text: 'The usual ports are free.' };
    return {
      level: 'warning',
      text: `In use: ${busy.join(', ')}.`,
      fix: 'None is needed: a server takes the next free port, and prints its address.',
    };
  },

  async 'File watching'() {
    try {
      mkdirSync(STATE_DIR, { recursive: true });
      const reason = await reasonToPoll(STATE_DIR);
      if (!reason)
        return {
          level: 'ok',
          text: 'File events arrive. If saves still go unnoticed, set WORKSHOP_POLL=1.',
        };
      return {
        level: 'warning',
        text: `Saves are found by polling, because ${reason}.`,
        fix: 'None is needed. It is quicker on a local disk, and under WSL in your Linux home folder.',
      };
    } catch (error) {
      return {
        level: 'fault',
        text: firstLine(error),
        fix: 'Move the workshop to a folder that you can write to.',
      };
    }
  },
};

async function isFree(port: number): Promise<boolean> {
  const server = createServer().listen(port, '127.0.0.1');
  return once(server, 'listening')
    .then(() => once(server.close(), 'close'))
    .then(
      () => true,
      () => false,
    );
}
