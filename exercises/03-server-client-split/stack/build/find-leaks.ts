export interface BrowserModule {
  /** Relative to the project, with forward slashes on every system. */
  file: string;
  /** The module that brought this one in. An entry or a client boundary has none. */
  importedBy?: BrowserModule;
}

/**
 * Looks through the browser bundle for `*.server.ts(x)` files and for the `server-only` package.
 * Returns an import chain for each: the files from the first importer down to the forbidden one.
 */
export function findLeaks(modules: BrowserModule[]): string[][] {
  // #region task 5
  // TODO 03.5: Report each forbidden module, with the chain of imports that led to it.
  return [];
  // #endregion
}
