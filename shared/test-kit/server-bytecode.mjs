// Loaded into the server under test. Every test starts a server of its own, and each would compile
// React again. So V8's bytecode for the build's file of packages is kept, by that file's contents.
import { createHash } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { writeWhole } from '../harness/start/write-whole.mjs';

const { extensions, resolve } = createRequire(import.meta.url);
const CACHE_DIR = path.join(resolve('webpack/package.json'), '../../.cache/rsc-bytecode');

extensions['.cjs'] = (/** @type {Module} */ module, /** @type {string} */ file) => {
  if (path.basename(file) !== 'packages.cjs') return extensions['.js'](module, file);
  const bytes = readFileSync(file);
  // Bytecode that was kept cannot import.
  if (/\bimport\(\s*(\/\* webpackIgnore|\w+\))/.test(bytes.toString('latin1')))
    return extensions['.js'](module, file);

  const key = createHash('sha1').update(process.version).update(bytes).digest('hex');
  const kept = path.join(CACHE_DIR, key);
  const cachedData = existsSync(kept) ? readFileSync(kept) : undefined;
  const script = new Script(Module.wrap(bytes.toString()), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected)
    afterFirstResponse(() => writeWhole(kept, script.createCachedData()));

  const { exports } = module;
  script.runInThisContext()(exports, createRequire(file), module, file, path.dirname(file));
};

/**
 * By then V8 has also compiled the functions that render a page.
 * @param {() => unknown} work
 * @returns {void}
 */
function afterFirstResponse(work) {
  let isDone = false;
  subscribe('http.server.response.finish', () => {
    if (!isDone) setImmediate(work);
    isDone = true;
  });
}
