/** Long enough for a reload, or a look at another tab of the page. */
const GRACE_MS = 10_000;

interface Lease<Thing> {
  thing: Thing;
  holders: number;
  stopTimer?: NodeJS.Timeout;
}

/** Things that run while some tab wants them, and stop a little after the last one has gone. */
export class Leases<Key, Thing> {
  #running = new Map<Key, Lease<Thing>>();

  constructor(private readonly stopThing: (thing: Thing, key: Key) => Promise<void>) {}

  get(key: Key): Thing | undefined {
    return this.#running.get(key)?.thing;
  }

  all(): Thing[] {
    return [...this.#running.values()].map(({ thing }) => thing);
  }

  /** Returns a function that lets go of it. */
  hold(key: Key, start: () => Thing): () => void {
    const lease = this.#running.get(key) ?? { thing: start(), holders: 0 };
    this.#running.set(key, lease);
    clearTimeout(lease.stopTimer);
    lease.holders++;
    return () => {
      if (--lease.holders === 0) lease.stopTimer = setTimeout(() => void this.#stop(key), GRACE_MS);
    };
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.#running.keys()].map((key) => this.#stop(key)));
  }

  async #stop(key: Key): Promise<void> {
    const lease = this.#running.get(key);
    this.#running.delete(key);
    clearTimeout(lease?.stopTimer);
    if (lease) await this.stopThing(lease.thing, key);
  }
}
