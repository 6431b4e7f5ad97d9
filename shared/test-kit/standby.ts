import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BuildChoice, Resources } from './resources';

/**
 * In watch mode a check starts before the save that it is for. It warms up webpack and a browser,
 * writes `readyFile`, and waits for `goFile`, which holds the id of the task to check first.
 */
export interface Standby {
  readyFile: string;
  goFile: string;
  builds: BuildChoice[];
}

export async function standBy(
  { readyFile, goFile, builds }: Standby,
  resources: Resources,
): Promise<string> {
  if (!existsSync(goFile)) void resources.warmUp(builds).then(() => writeFileSync(readyFile, ''));
  while (!existsSync(goFile)) await sleep(20);
  return readFileSync(goFile, 'utf8');
}
