/** One way to run the shop. Each command is a list of arguments for Node, to run in `dir`. */
export interface Contender {
  name: string;
  dir: string;
  /** Writes its files, and installs its packages if they have changed. */
  prepare: () => Promise<void>;
  build: string[][];
  start: (port: number) => string[];
  dev: (port: number) => string[];
  /** How a person starts `dev`, if not as above. It is only timed, and nothing there is edited. */
  devAsTyped?: (port: number) => { dir: string; args: string[] };
  /** The Server Component that has the list page's heading, from `dir`. */
  listPage: string;
}
