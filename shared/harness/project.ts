/** One app on one stack: all that is needed to build it. Every path is absolute. */
export interface Project {
  root: string;
  appDir: string;
  /** A module whose default export makes the webpack configurations. */
  config: string;
  serverEntry: string;
  browserEntry: string;
  /** Import prefixes, and the folders to try for each. The first match wins. */
  aliases: Record<string, string[]>;
  /** Folders of code that runs during the build. A change there needs a new build process. */
  buildDirs: string[];
}

export type Mode = 'development' | 'production';
