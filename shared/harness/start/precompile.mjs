import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeWhole } from './write-whole.mjs';

/**
 * The name of the file to run, and a digest of each source by its path from the project's root.
 * @typedef {{ output: string, inputs: Record<string, string> }} Receipt
 */

/** Node would load each of these from many small files. Every other package stays where it is. */
const BUNDLED_PACKAGES = ['zod', 'marked', 'diff'];

/**
 * The program and the files that it imports, as JavaScript. They are compiled again when any changes.
 * The result has no absolute path in it, so copies of a project that share their packages share it.
 * @param {string} program
 * @returns {Promise<string>} The file to run.
 */
export async function precompiled(program) {
  const root = folderThatHas('package.json', path.dirname(program));
  const packages = path.join(folderThatHas('node_modules', root), 'node_modules');
  const name = path.relative(root, program).replace(/\W/g, '-');
  const outDir = path.join(packages, '.cache', 'rsc-programs', name);
  const receiptFile = path.join(outDir, 'receipt.json');
  Reflect.set(globalThis, '__projectRoot', { path: root, url: `${pathToFileURL(root).href}/` });

  if (existsSync(receiptFile)) {
    /** @type {Receipt} */
    const { output, inputs } = JSON.parse(readFileSync(receiptFile, 'utf8'));
    const isFresh = Object.entries(inputs).every(
      ([file, digest]) => digestOf(readIfThere(path.join(root, file))) === digest,
    );
    if (isFresh && existsSync(path.join(outDir, output))) return path.join(outDir, output);
  }
  const receipt = await compile(program, root, outDir);
  writeWhole(receiptFile, JSON.stringify(receipt));
  return path.join(outDir, receipt.output);
}

/**
 * @param {string} program
 * @param {string} root
 * @param {string} outDir
 * @returns {Promise<Receipt>}
 */
async function compile(program, root, outDir) {
  const esbuild = await import('esbuild');
  /** @type {Receipt['inputs']} */
  const inputs = {};

  /** @type {(file: string) => string} */
  function readInput(file) {
    const source = readIfThere(file);
    inputs[path.relative(root, file)] = digestOf(source);
    return source;
  }
  readInput(import.meta.filename);
  /** @type {{ dependencies?: object, devDependencies?: object }} */
  const manifest = JSON.parse(readInput(path.join(root, 'package.json')));
  const packages = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

  /** @type {(file: string) => Promise<import('esbuild').OnLoadResult | undefined>} */
  async function load(file) {
    if (path.relative(root, file).split(path.sep).includes('node_modules')) return undefined;
    const source = readInput(file);
    const loader = file.endsWith('x') ? 'tsx' : 'ts';
    if (!source.includes('import.meta')) return { contents: source, loader };

    const define = { 'import.meta': '__meta' };
    const { code } = await esbuild.transform(source, { define, loader, jsx: 'automatic' });
    return { contents: declareMeta(path.relative(root, file)) + code.replace(/^#!.*/, '') };
  }

  /** @type {(build: import('esbuild').PluginBuild) => void} */
  function setup(build) {
    build.onLoad({ filter: /./ }, (file) => load(file.path));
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
      external: packages.filter((name) => !BUNDLED_PACKAGES.includes(name)),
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
    const names = outputFiles.map((file) => path.basename(file.path));
    return { output: names.find((name) => name.startsWith('program-')) ?? '', inputs };
  } finally {
    await esbuild.stop();
  }
}

/**
 * A module finds its neighbours from where its source is, and not from where the bundle is.
 * @param {string} file From the project's root.
 * @returns {string} Code that stands in for its `import.meta`.
 */
function declareMeta(file) {
  const url = JSON.stringify(file.split(path.sep).map(encodeURIComponent).join('/'));
  /** @type {(place: string) => string} */
  const absolute = (place) => `__projectRoot.path + ${JSON.stringify(path.sep + place)}`;
  return `const __meta = {
    url: __projectRoot.url + ${url},
    filename: ${absolute(file)},
    dirname: ${absolute(path.dirname(file))},
  };\n`;
}

/** @type {(file: string) => string} */
function readIfThere(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** @type {(source: string) => string} */
function digestOf(source) {
  return createHash('sha1').update(source).digest('hex');
}

/** @type {(name: string, folder: string) => string} */
function folderThatHas(name, folder) {
  if (existsSync(path.join(folder, name))) return folder;
  if (path.dirname(folder) === folder) throw new Error(`No folder above the program has ${name}.`);
  return folderThatHas(name, path.dirname(folder));
}
