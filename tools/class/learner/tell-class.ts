import { spawn } from 'node:child_process';
import { nodeArguments } from '@shared/harness/start/fork-program';
import { ROOT } from '@shared/workspace/steps';
import type { ClassEvent } from '../protocol';
import { currentClass } from './membership';
import { addToOutbox } from './outbox';
import { isSomeoneSending, showSenderSign } from './sender-sign';

/** Never waits for the board, and never throws. Outside a class, `events` is not even called. */
export function tellClass(events: () => ClassEvent[]): void {
  try {
    const membership = currentClass();
    if (!membership) return;
    for (const event of events()) addToOutbox(membership, event);
    if (!isSomeoneSending()) startCourier();
  } catch (error) {
    console.error(`The class board will not hear of this: ${(error as Error).message}`);
  }
}

function startCourier(): void {
  showSenderSign();
  spawn(process.execPath, nodeArguments(new URL('./courier.ts', import.meta.url)), {
    cwd: ROOT,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  })
    .on('error', () => {})
    .unref();
}
