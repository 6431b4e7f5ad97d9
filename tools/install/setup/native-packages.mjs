import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { nativeAdvice } from '../../../shared/harness/native-advice.mjs';

/** libsql is first, because it runs on the fewest systems, and so its advice says the most. */
const NATIVE_PACKAGES = ['libsql', '@swc/core', 'esbuild'];

/**
 * Tries them in another process. A bad binary can crash the one that loads it, and Windows would not
 * let npm replace a file that this process had loaded.
 * @param {string[]} [names]
 * @returns {import('../../../shared/harness/native-advice.mjs').NativeAdvice | undefined}
 */
export function nativeFault(names = NATIVE_PACKAGES) {
  const script = fileURLToPath(new URL('./load-native.mjs', import.meta.url));
  const { status, signal, stderr } = spawnSync(process.execPath, [script, ...names], {
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const reason = stderr?.trim() || `it crashed (${signal ?? `exit code ${status}`}).`;
  return (
    nativeAdvice(reason) ?? {
      cause: `A native package does not load: ${reason}`,
      fix: 'Run: npm ci',
    }
  );
}
