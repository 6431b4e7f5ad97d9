// The child process that serves one build. Plain JavaScript, because it restarts on every save.
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { format } from 'node:util';
import { startWatchdog } from './watchdog.mjs';

/** @type {{ outDir: string, reportFile: string, prerender?: boolean }} */
const { outDir, reportFile, prerender } = JSON.parse(process.argv[2] ?? '');

Error.stackTraceLimit = 50;
startWatchdog({ cpuSeconds: 3, reportFile });
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit(); // The parent left while this file was loading.

/**
 * @param {'error' | 'crash'} type
 * @param {unknown[]} logged
 * @param {() => void} [then]
 * @returns {void}
 */
function report(type, logged, then = () => {}) {
  const error = logged.find((each) => each instanceof Error);
  const text = format(...logged);
  const message = error?.message ?? text.trim();
  process.send?.({ type, error: { message, stack: text, isWarning: !error } }, then);
}

console.error = (...logged) => report('error', logged);
process.on('uncaughtException', (error) => report('crash', [error], () => process.exit(1)));

const bundle = await createRequire(import.meta.url)(path.join(outDir, 'server', 'main.cjs'));
if (prerender) await bundle.prerender(outDir);
const server = createServer(await bundle.createApp(outDir));
server.listen(0, '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  process.send?.({ type: 'listening', port });
});
