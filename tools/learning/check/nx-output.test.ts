// The real Nx, with our .env and our nx.json, runs a small task in a workspace of its own.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeScratch } from '@shared/harness/scratch';
import { copy } from '@shared/workspace/copy.mjs';
import { ROOT } from '@shared/workspace/steps';
import { writeFiles } from '@shared/workspace/write-files';
import { createDependencies } from '../../steps/nx-imports.mjs';
import { printed, startNode } from '../../test-helpers/run-cli';

const AGENT_SIGNS = {
  REPL_ID: '1',
  CLAUDECODE: '1',
  CLAUDE_CODE: '1',
  CODEX_THREAD_ID: '1',
  SUPERSET_AGENT_ID: 'codex',
  GEMINI_CLI: '1',
  VSCODE_AGENT: '1',
  OPENCODE: '1',
  ANTIGRAVITY_AGENT: '1',
  COPILOT_CLI: '1',
  CURSOR_TRACE_ID: '1',
  COMPOSER_NO_INTERACTION: '1',
  PAGER: 'head -n 10000 | cat',
};

// Outside the workshop, because Nx does not look into folders that git ignores.
const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'rsc-nx-')));
afterAll(() => removeScratch(root));

const settings = JSON.parse(readFileSync(path.join(ROOT, 'nx.json'), 'utf8'));
const plugins = settings.plugins.filter((file) => file.includes('verdict-last'));
for (const file of ['.env', 'tsconfig.base.json', ...plugins])
  copy(path.join(ROOT, file), path.join(root, file));
symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
writeFiles(root, [
  ['.gitignore', 'node_modules\ntemp\n'],
  ['temp/keep', ''],
  ['package.json', '{ "name": "workshop" }'],
  ['nx.json', JSON.stringify({ ...settings, plugins })],
  [
    'project.json',
    JSON.stringify({ name: 'workshop', targets: { test: { command: 'node check.mjs' } } }),
  ],
  [
    'check.mjs',
    `import { printVerdict } from '${plugins[0]}';
    console.log('Checking now');
    process.stdin.resume().on('end', () => {
      printVerdict('The verdict');
      process.exitCode = Number(process.env.EXIT_CODE);
    });`,
  ],
]);

/** The task goes on only when its first line has been seen, so output that is held back never comes. */
async function nxTest(variables) {
  const temp = path.join(root, 'temp');
  const ofOuterNx = Object.keys(process.env).filter((name) => name.startsWith('NX_'));
  const env = {
    ...Object.fromEntries(ofOuterNx.map((name) => [name, undefined])),
    NX_WORKSPACE_ROOT_PATH: root,
    TMPDIR: temp,
    TEMP: temp,
    ...variables,
  };
  const run = startNode(['node_modules/nx/dist/bin/nx.js', 'test'], { cwd: root, env });
  await printed(run, /^Checking now\r?$/m);
  run.child.stdin.end();
  const { code, output } = await run.exited;
  expect(readdirSync(temp).filter((name) => name.startsWith('rsc-'))).toEqual([]);
  return { code, output: output.trim() };
}

test.for([
  ['Nx takes us for an AI agent', { ...AGENT_SIGNS, EXIT_CODE: '0' }],
  [
    'Nx would fold or prefix it',
    {
      GITHUB_ACTIONS: 'true',
      GITHUB_STEP_SUMMARY: '',
      NX_BATCH_MODE: 'true',
      NX_STREAM_OUTPUT: 'false',
      NX_PREFIX_OUTPUT: 'true',
      NX_TUI: 'true',
      EXIT_CODE: '1',
    },
  ],
])('output shows at once, and the verdict comes last and once, where %s', async ([, variables]) => {
  const { code, output } = await nxTest(variables);
  expect(code).toBe(Number(variables.EXIT_CODE));
  expect(output).toMatch(/Run duration[^]*\nThe verdict$/);
  expect(output.match(/The verdict/g)).toHaveLength(1);
});

test('when plugins run in another process, the verdict is printed all the same', async () => {
  const { output } = await nxTest({
    NX_ISOLATE_PLUGINS: 'true',
    TMPDIR: undefined,
    EXIT_CODE: '0',
  });
  expect(output.match(/The verdict/g)).toHaveLength(1);
});

test('the graph has a line from a step to each project that it imports', () => {
  const file = 'sample.tsx';
  const imports = [
    '@solutions/03-a/x',
    '@solutions/03-a/y',
    '@solutions/99-gone/x',
    '@shared/todo',
    'react',
  ];
  writeFiles(root, [[file, imports.map((name) => `import { a } from '${name}';`).join('\n')]]);
  const lines = createDependencies(undefined, {
    workspaceRoot: root,
    projects: { 'exercise-04': {}, 'solution-03': {}, shared: {} },
    filesToProcess: { projectFileMap: { 'exercise-04': [{ file }, { file: 'just-removed.ts' }] } },
  });
  expect(lines.map(({ source, target }) => `${source} ${target}`)).toEqual([
    'exercise-04 solution-03',
    'exercise-04 shared',
  ]);
});
