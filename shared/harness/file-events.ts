import { mkdtempSync, watch, writeFileSync, type FSWatcher } from 'node:fs';
import path from 'node:path';
import { removeScratch } from './scratch';

/** Why saves have to be found by polling, or undefined if the system reports them. */
export async function reasonToPoll(
  writableDir: string,
  env = process.env,
): Promise<string | undefined> {
  if (env.WORKSHOP_POLL) return 'WORKSHOP_POLL is set';
  // There, a save by a Linux program is reported, so the trial below would pass.
  if (env.WSL_DISTRO_NAME && writableDir.startsWith('/mnt/'))
    return 'WSL does not hear of saves on a Windows drive';

  const dir = mkdtempSync(path.join(writableDir, 'watch-'));
  let watcher: FSWatcher | undefined;
  try {
    return await new Promise((resolve) => {
      setTimeout(resolve, 1000, 'the system did not report a changed file').unref();
      watcher = watch(dir, () => resolve(undefined));
      writeFileSync(path.join(dir, 'trial'), '');
    });
  } catch (error) {
    return `the system refused to watch a folder (${(error as NodeJS.ErrnoException).code})`;
  } finally {
    watcher?.close();
    removeScratch(dir);
  }
}
