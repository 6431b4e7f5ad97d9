import { until } from './patience';

export interface Query {
  name: string;
  parameters: (string | number)[];
}

type Pass = (error?: string) => void;

/** Holds matching database queries open, so that a test decides what arrives when. */
export class Gate {
  #held: Pass[] = [];
  #outcome?: { error?: string };

  constructor(readonly matches: (query: Query) => boolean) {}

  admit(pass: Pass): void {
    this.#held.push(pass);
    if (this.#outcome) pass(this.#outcome.error);
  }

  get isHolding(): boolean {
    return this.#held.length > 0 && !this.#outcome;
  }

  /** Waits until the server has started such a query. */
  reached(message: string): Promise<void> {
    return until(() => this.#held.length > 0, message);
  }

  release(): void {
    this.#open({});
  }

  /** Makes the held queries throw, and later ones too, until `release`. */
  fail(error: string): void {
    this.#open({ error });
  }

  #open(outcome: { error?: string }): void {
    if (!this.#outcome) this.#held.forEach((pass) => pass(outcome.error));
    this.#outcome = outcome;
  }
}
