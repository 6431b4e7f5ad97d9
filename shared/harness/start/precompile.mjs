import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeWhole } from './write-whole.mjs';

/** @typedef {{ output: string, inputs: Record<string, string> }} Receipt */

/** Node would load each of these from many small files. Every other package stays where it is. */
const BUNDLED_PACKAGES = /^(zod|marked|diff)$/;
const OWN_FILES = /^(\.|@shared\/|@solutions\/)/;

/**
 * The program and the files that it imports, as JavaScript. They are compiled again when any changes.
 * @param {string} program
 * @returns {Promise<string>} The file to run.
 */
export async function precompiled(program) {
  const root = projectRoot(program);
  const name = createHash('sha256').update(program).digest('hex').slice(0, 12);
  const outDir = path.join(root, 'node_modules', '.cache', 'rsc-programs', name);
  const receiptFile = path.join(outDir, 'receipt.json');

  if (existsSync(receiptFile)) {
    /** @type {Receipt} */
    const { output, inputs } = JSON.parse(readFileSync(receiptFile, 'utf8'));
    const isFresh = Object.entries(inputs).every(([file, stamp]) => stampOf(file) === stamp);
    if (isFresh && existsSync(output)) return output;
  }
  const receipt = await compile(program, root, outDir);
  writeWhole(receiptFile, JSON.stringify(receipt));
  return receipt.output;
}

/**
 * @param {string} program
 * @param {string} root
 * @param {string} outDir
 * @returns {Promise<Receipt>}
 */
async function compile(program, root, outDir) {
  const esbuild = await import('esbuild');
  const inputs = { [import.meta.filename]: stampOf(import.meta.filename) };

  /** @type {(file: string) => Promise<import('esbuild').OnLoadResult | undefined>} */
  async function load(file) {
    inputs[file] = stampOf(file); // Before it is read, so that a save in between is noticed.
    const source = readFileSync(file, 'utf8');
    if (!source.includes('import.meta')) return undefined;
    // A module finds its neighbours from where its source is, and not from where the bundle is.
    const define = {
      'import.meta.url': JSON.stringify(pathToFileURL(file).href),
      'import.meta.dirname': JSON.stringify(path.dirname(file)),
      'import.meta.filename': JSON.stringify(file),
    };
    const loader = file.endsWith('x') ? 'tsx' : 'ts';
    const { code } = await esbuild.transform(source, { define, loader, jsx: 'automatic' });
    return { contents: code };
  }

  /** @type {(build: import('esbuild').PluginBuild) => void} */
  function setup(build) {
    build.onLoad({ filter: /./ }, (file) => load(file.path));
    build.onResolve({ filter: /^[^.]/ }, ({ path: request, kind }) => {
      const isBundled =
        kind === 'entry-point' || OWN_FILES.test(request) || BUNDLED_PACKAGES.test(request);
      return isBundled ? undefined : { external: true };
    });
  }

  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: { program },
      absWorkingDir: root,
      outdir: outDir,
      // A file's name follows its contents, so a program that is running never loses a part.
      entryNames: 'program-[hash]',
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      jsx: 'automatic',
      write: false,
      logLevel: 'silent',
      plugins: [{ name: 'own-files', setup }],
    });
    for (const { path: file, contents } of outputFiles)
      if (!existsSync(file) && !writeWhole(file, contents)) throw new Error(`Cannot write ${file}`);
    const entry = outputFiles.find((file) => path.basename(file.path).startsWith('program-'));
    return { output: /** @type {{ path: string }} */ (entry).path, inputs };
  } finally {
    await esbuild.stop();
  }
}

/** @type {(file: string) => string} */
function stampOf(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
}

/** @type {(file: string) => string} */
function projectRoot(file) {
  const folder = path.dirname(file);
  const isRoot = folder === file || existsSync(path.join(folder, 'package.json'));
  return isRoot ? folder : projectRoot(folder);
}
