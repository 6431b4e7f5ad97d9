import { display, listSteps, type Step } from '@shared/workspace/steps';
import { publicUrlPattern } from '../../learning/dev/public-url';
import { DB_LATENCY_MS, NETWORK_LATENCY_MS } from '../../learning/dev/dev-settings';
import { isPractice } from '../../steps/practice';
import { CheckWatcher } from '../../learning/watch/check-watcher';
import { startPreview, type Latency, type Preview } from '../xray/preview';
import { Leases } from './leases';

export type Side = 'exercise' | 'solution' | 'previous';

export interface Switches extends Latency {
  hasJavaScript: boolean;
}

/** The servers and the checker of a step that is open in a tab. */
export class StepSession {
  readonly previews: Partial<Record<Side, Preview>> = {};
  checks?: CheckWatcher;
  /** Why something could not start. */
  faults: string[] = [];
  switches: Switches = {
    networkMs: NETWORK_LATENCY_MS,
    databaseMs: DB_LATENCY_MS,
    hasJavaScript: true,
  };
  /** What the frames show. A new count loads them again. */
  frame = { path: '/', count: 0 };
  #wanted = new Leases<Side, Promise<Preview | undefined>>(async (starting, side) => {
    const preview = await starting;
    if (this.previews[side] === preview) delete this.previews[side];
    await preview?.stop();
  });

  constructor(
    readonly step: Step,
    private readonly onChange: () => void,
  ) {}

  startChecks(): void {
    this.checks = new CheckWatcher(this.step.exerciseDir)
      .on('start', this.onChange)
      .on('result', this.onChange);
    void this.checks.check();
  }

  /** Keeps a side's server running. Returns a function that lets go of it. */
  use(side: Side): () => void {
    return this.#wanted.hold(side, () => this.#start(side));
  }

  reload(path = this.previews.exercise?.recorder.path ?? this.frame.path): void {
    this.frame = { path, count: this.frame.count + 1 };
    this.onChange();
  }

  setSwitches(switches: Switches): void {
    this.switches = switches;
    for (const preview of Object.values(this.previews)) preview.setLatency(switches);
    this.reload();
  }

  async stop(): Promise<void> {
    await Promise.all([this.checks?.stop(), this.#wanted.stopAll()]);
  }

  async #start(side: Side): Promise<Preview | undefined> {
    // A practice project is another app, so there is nothing to compare it with.
    const earlier = isPractice(this.step) ? [] : listSteps();
    const previous = earlier.findLast(({ number }) => number < this.step.number);
    const dir = {
      exercise: this.step.exerciseDir,
      solution: this.step.solutionDir,
      previous: previous?.solutionDir,
    }[side];
    try {
      const preview = dir === undefined ? undefined : await startPreview(dir, this.switches);
      if (preview) this.previews[side] = preview;
      // Codespaces forwards a port when it sees its address in the terminal.
      if (preview && publicUrlPattern()) console.log(`${display(dir!)} runs on ${preview.url}`);
      preview?.recorder.on('change', this.onChange);
      return preview;
    } catch (error) {
      this.faults.push((error as Error).message);
    } finally {
      this.onChange();
    }
  }
}
