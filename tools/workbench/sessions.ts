import { EventEmitter } from 'node:events';
import type { Step } from '@shared/workspace/steps';
import { requireBrowser } from '../commands/require-browser';
import { StepSession, type Side } from './step-session';

/** Long enough for a reload, or a look at another tab of the page. */
const GRACE_MS = 10_000;

/** Runs what the open tabs are showing, and nothing else. */
export class Sessions extends EventEmitter<{ change: [] }> {
  #open = new Map<string, { session: StepSession; tabs: number; stopTimer?: NodeJS.Timeout }>();

  get(number: string): StepSession | undefined {
    return this.#open.get(number)?.session;
  }

  /** Returns a function to call when the tab has gone. */
  open(step: Step, sides: Side[]): () => void {
    const entry = this.#open.get(step.number) ?? { session: this.#start(step), tabs: 0 };
    this.#open.set(step.number, entry);
    clearTimeout(entry.stopTimer);
    entry.tabs++;
    const releases = sides.map((side) => entry.session.use(side, GRACE_MS));

    return () => {
      releases.forEach((release) => release());
      if (--entry.tabs > 0) return;
      entry.stopTimer = setTimeout(() => {
        this.#open.delete(step.number);
        void entry.session.stop();
      }, GRACE_MS);
    };
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#open.values()].map(({ session }) => session.stop()));
  }

  #start(step: Step): StepSession {
    const session = new StepSession(step, () => this.emit('change'));
    try {
      requireBrowser();
      session.startChecks();
    } catch (error) {
      session.faults.push((error as Error).message);
    }
    return session;
  }
}
