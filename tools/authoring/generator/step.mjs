// Adds a step that already passes `workshop:verify`, so that an author starts from green.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isLitter } from '../../../shared/harness/litter.mjs';

const TEMPLATE = path.join(import.meta.dirname, 'template');
/** Keeps the linter, Vitest and Nx from taking the templates for the real thing. */
const ENDING = '.template';

/**
 * @param {import('nx/src/generators/tree').Tree} tree
 * @param {{ name: string }} options
 * @returns {() => void} What Nx runs once the files are on disk.
 */
export default function addStep(tree, { name }) {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
    throw new Error(`"${name}" will not do. Use lower case and hyphens, as in view-transitions.`);
  const steps = [
    ...tree.children('solutions').filter((step) => tree.exists(`solutions/${step}/hints.md`)),
    ...tree.children('exercises').filter((step) => tree.exists(`exercises/${step}/README.md`)),
  ];
  const twin = steps.find((step) => step.slice(3) === name);
  if (twin) throw new Error(`There is already a step called ${twin}.`);

  const last = Math.max(...steps.map((step) => Number(/^(\d\d)-/.exec(step)?.[1] ?? 0)));
  const number = String(last + 1).padStart(2, '0');
  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

  for (const file of readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith(ENDING) || isLitter(path.basename(file))) continue;
    const [side = '', ...rest] = file.slice(0, -ENDING.length).split(path.sep);
    const text = readFileSync(path.join(TEMPLATE, file), 'utf8');
    tree.write(
      [side, `${number}-${name}`, ...rest].join('/'),
      text.replaceAll('__NN__', number).replaceAll('__TITLE__', title),
    );
  }

  return () => {
    const starters = ['--import', 'tsx', 'tools/cli.ts', 'starters', `--step=${number}`];
    execFileSync(process.execPath, starters, { cwd: tree.root, stdio: 'inherit' });
    console.log(`\nNext: docs/authoring.md, and npx nx run workshop:verify --step=${number}`);
  };
}
