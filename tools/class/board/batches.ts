import { Refusal } from './refusal';

const GATHER_MS = 20;

interface Change {
  /** Returns the function that gives its outcome to whoever asked. */
  make: () => () => void;
  fail: (error: unknown) => void;
}

/**
 * A commit waits for the disk several times, and holds up the whole board meanwhile. So changes that
 * arrive together share one, or a room that joins at once would time out on a slow disk.
 */
export class Batches {
  #waiting: Change[] = [];

  constructor(private readonly inOneCommit: (work: () => void) => void) {}

  /** Settles only after the commit. A `Refusal` fails this change, and any other error all of them. */
  add<Result>(change: () => Result): Promise<Result> {
    if (this.#waiting.length === 0) setTimeout(() => this.#commit(), GATHER_MS);
    return new Promise((resolve, reject) => {
      function make(): () => void {
        try {
          const result = change();
          return () => resolve(result);
        } catch (error) {
          if (error instanceof Refusal) return () => reject(error);
          throw error;
        }
      }
      this.#waiting.push({ make, fail: reject });
    });
  }

  #commit(): void {
    const changes = this.#waiting.splice(0);
    const replies: (() => void)[] = [];
    try {
      this.inOneCommit(() => {
        for (const { make } of changes) replies.push(make());
      });
      for (const reply of replies) reply();
    } catch (error) {
      for (const { fail } of changes) fail(error);
    }
  }
}
