/** One row of the results: the same thing, measured for each contender. */
export interface Measure {
  title: string;
  unit: string;
  /** A list for each contender, in their order. */
  samples: number[][];
}
