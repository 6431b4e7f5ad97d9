import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { display, ROOT } from '@shared/workspace/steps';
import { docFiles, faultsIn, shellFaults } from './docs';
import { findShell, pasteFaults } from './paste';
import { brokenRules } from './shell-rules';
import { commandsInMarkdown, commandsInSource, shownCommands } from './shown-commands';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const check = (markdown) => faultsIn(markdown, path.join(ROOT, 'docs', 'sample.md'));

test('links, paths and commands that exist are accepted', () => {
  expect(
    check(
      '# Top\n[a](stack.md#limits) [b](#top) `tools/cli.ts` `npm run lint`\n```sh\nnpx nx test exercise-NN --task=1\n```',
    ),
  ).toEqual([]);
});

test.for([
  ['[a](nothing.md)', 'leads nowhere'],
  ['[a](stack.md#nothing)', 'names no heading'],
  ['`tools/nothing.ts`', 'There is no tools/nothing.ts'],
  ['`npm run nothing`', 'no script'],
  ['`npx nx run solution-03:hint`', 'no command'],
  ['`npx nx test exercise-99`', 'no command'],
  ['`npx nx run workshop:export --into=x`', 'does not take --into'],
])('%s is a fault', ([markdown, fault]) => {
  expect(check(markdown)).toEqual([expect.stringContaining(fault)]);
});

test.for([
  ['npm start   # opens the workshop', 'zsh and cmd.exe'],
  ['npx prettier docs/*.md', 'bash and zsh'],
  ['npx nx run workshop:join --address=http://[::1]:4100', 'bash and zsh'],
  ['npx nx run workshop:join --name="Ada!"', 'bash and zsh'],
  ['npx nx run workshop:export --to=..\\shop', 'bash and zsh'],
  ['npx nx run workshop:export --to="$HOME/shop"', 'PowerShell'],
  ['npx nx run workshop:verify --step=03,04', 'PowerShell'],
  ['npm run dev -- --port=4000', 'PowerShell'],
  ['npm ci && npm start', 'PowerShell'],
  ['npx nx test <name>', 'PowerShell'],
  ['node -r.hook', 'PowerShell'],
  ['npm ci; npm start', 'cmd.exe'],
  ['PORT=4000 npm start', 'PowerShell and cmd.exe'],
  ["npx nx run workshop:join --name='Ada L'", 'cmd.exe'],
  ['npx nx run workshop:export --to=%TEMP%', 'cmd.exe'],
  ['npm install react@^19', 'cmd.exe'],
  ['cd ~/workshop', 'cmd.exe'],
  ['npm start. Then wait', 'full stop'],
  ['rm -rf .workshop', 'Not every shell has rm'],
  ['$ npm start', 'Not every shell has $'],
])('%s breaks a rule: %s', ([line, words]) => {
  expect(brokenRules(line).join('\n')).toContain(words);
});

const PORTABLE = [
  'npx nx run workshop:verify --step="03,04"',
  'npx nx run workshop:join --name="Ada O\'Neil (2)"',
  'npx --yes --package=git+URL rsc-workshop ../my-workshop',
  'cd my-workshop',
];

test('a line that every shell takes as written breaks no rule', () => {
  expect(PORTABLE.flatMap(brokenRules)).toEqual([]);
});

test('commands are found in blocks, in tables, in running text and in messages', () => {
  const markdown =
    '```sh\nls -l\n```\n\n```ts\nconst a = 1;\n```\n\n| a |\n| - |\n| `A=1 npm start` |\n\nAdd `--step=1,2` to `useState`.';
  expect(commandsInMarkdown(markdown)).toEqual(['ls -l', 'A=1 npm start', 'npx nx --step=1,2']);

  const source = [
    '// npm start is only mentioned.',
    'log(`Stuck? npx nx run ${name}:hint # one more\\nBye`);',
    "log('Run: npm ci', <code>npm start</code>);",
    'log(`"npx nx test" says more, and npm says why.`);',
  ].join('\n');
  expect(commandsInSource(source)).toEqual([
    'npx nx run VALUE:hint # one more',
    'npm ci',
    'npm start',
    'npx nx test',
  ]);
});

test.for(['bash', 'zsh'])(
  'a real %s shows what it does to a pasted line',
  async (shell, { skip }) => {
    const program = findShell(shell);
    if (!program) skip(`This machine has no ${shell}.`);
    const changed = ['npm start # note', 'node {a,b}', 'node $HOME', 'node a!!'];
    const faults = await pasteFaults(shell, program, [...changed, ...PORTABLE]);
    // zsh hands the comment to npm, word for word. That is why the rules are needed as well.
    const reported = shell === 'zsh' ? changed.slice(1) : changed;
    expect(faults.map((fault) => fault.split('\n')[0])).toEqual(reported);
    expect(faults.join('\n')).toContain(`In ${shell}, it arrives as ["node","a","b"].`);
  },
);

test('a missing shell is said to be skipped, and in CI it is a fault', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.stubEnv('PATH', '').stubEnv('CI', '');
  expect(await shellFaults([])).toEqual([]);
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/^Skipped: .* zsh/));

  vi.stubEnv('CI', 'true');
  const faults = await shellFaults([]);
  // Windows has neither shell to install.
  expect(faults.some((fault) => fault.includes('zsh'))).toBe(process.platform !== 'win32');
});

test('every command that we show works as pasted', async () => {
  vi.stubEnv('CI', ''); // It is `verify` that insists on zsh, and that reads the lessons.
  const commands = shownCommands(
    docFiles().filter((file) => !display(file).startsWith('exercises/')),
  );
  expect(commands.map(({ file }) => display(file))).toEqual(
    expect.arrayContaining([
      'README.md',
      'tools/learning/export/template/README.md',
      'tools/learning/commands/hint.ts',
    ]),
  );
  expect(await shellFaults(commands)).toEqual([]);
});
