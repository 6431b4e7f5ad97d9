import { EventEmitter } from 'node:events';
import { POLL_MS, type SyncReply } from '../protocol';
import { Refused, sync } from './call-board';
import { readMembership, type Membership } from './membership';
import { waitingFiles } from './outbox';
import { removeSenderSign, showSenderSign } from './sender-sign';

const TICK_MS = 200;

/** Keeps sending the outbox, and hears what the room is doing. */
export class ClassLink extends EventEmitter<{ change: []; idle: []; refused: [] }> {
  /** The board's last reply, with the timer by this machine's clock. */
  room?: Omit<SyncReply, 'now'>;
  /** Why the last try failed. */
  fault?: string;
  #timer?: NodeJS.Timeout;
  #isBusy = false;
  #triedAt = -Infinity;
  #news = '';

  start(): this {
    this.#timer = setInterval(() => void this.#tick(), TICK_MS);
    return this.setMaxListeners(0);
  }

  stop(): void {
    clearInterval(this.#timer);
    removeSenderSign();
  }

  async #tick(): Promise<void> {
    try {
      const membership = readMembership();
      const hasMail = membership !== undefined && waitingFiles(membership).length > 0;
      if (!hasMail) this.emit('idle');
      if (!membership || (membership.hasLeft && !hasMail)) return this.#hear(undefined);

      showSenderSign();
      const isDue = performance.now() - this.#triedAt > POLL_MS || (hasMail && !this.fault);
      if (isDue && !this.#isBusy) await this.#sync(membership);
    } catch (error) {
      if (error instanceof Refused) this.emit('refused');
      if (this.fault === (error as Error).message) return;
      this.fault = (error as Error).message;
      this.emit('change');
    }
  }

  async #sync(membership: Membership): Promise<void> {
    this.#isBusy = true;
    const reply = await sync(membership).finally(() => {
      this.#isBusy = false;
      this.#triedAt = performance.now();
    });
    this.#hear(reply);
  }

  #hear(reply: SyncReply | undefined): void {
    const news = JSON.stringify({ ...reply, now: undefined });
    if (news === this.#news && !this.fault) return;
    this.#news = news;
    this.fault = undefined;
    this.room = reply && {
      ...reply,
      timerEndsAt: reply.timerEndsAt && reply.timerEndsAt - reply.now + Date.now(),
    };
    this.emit('change');
  }
}
