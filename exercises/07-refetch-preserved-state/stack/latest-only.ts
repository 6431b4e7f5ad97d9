type LatestOnly = <Result>(
  work: (signal: AbortSignal) => Promise<Result>,
) => Promise<Result | undefined>;

/**
 * Makes a function that runs requests, of which only the newest counts. One that is overtaken has
 * its signal aborted, and resolves to undefined whether it then succeeds or fails.
 */
export function createLatestOnly(): LatestOnly {
  // #region task 3
  // TODO 07.3: Do what the comment above says. Leave alone the signal of a request that has
  // already resolved: its page is on screen, and may still be streaming in.
  return (work) => work(new AbortController().signal);
  // #endregion
}
