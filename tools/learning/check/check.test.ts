import { statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readStepFiles } from '../../steps/step-files';
import { applyVariants, readVariants } from '../../steps/variants';
import { scratchSteps, startCli, stepNumbered } from '../../test-helpers/run-cli';

const copyStep = scratchSteps();
const check = ({ dir, env }, ...flags) => startCli(['test', dir, ...flags], env).exited;
const LOOP = 'for (let n = 0; n >= 0; n = (n + 1) % 9);';

test('the verdict is a checklist, with the first failure explained', async () => {
  const step = stepNumbered('02');
  const undone = readVariants(step).filter(
    ({ kind, task }) => kind === 'Starter' && task % 2 === 0,
  );
  const { code, output } = await check(copyStep('02', applyVariants(step, undone)));
  expect(code).toBe(1);
  expect(output).toMatch(
    /✓ 02\.1 .+\n✗ 02\.2 .+\n {2}A review that .+\n {2}Which .+\?\n {2}.+stack\/embed-data\.ts:4\n {2}Stuck\? npx nx run exercise-02:hint --task=2\n\n✓ 02\.3 .+\n✗ 02\.4 .+\n\n2 of 4 tasks done/,
  );
});

test.concurrent.for([
  [
    'a syntax error',
    '02',
    1,
    'stack/render-page.tsx',
    'const data =',
    'const data = = ',
    /Syntax error.*\n.*render-page\.tsx:9/,
  ],
  [
    'a loop on the server',
    '02',
    1,
    'stack/render-page.tsx',
    'const data =',
    `${LOOP} const data =`,
    /server was stuck in an endless loop.*\n.*render-page\.tsx:9/,
  ],
  [
    'a request that hangs',
    '02',
    1,
    'stack/render-page.tsx',
    'const data =',
    'await new Promise(() => {}); const data =',
    /request for \/books\/1 hangs/,
  ],
  [
    'a loop in the browser',
    '02',
    3,
    'stack/entry.browser.tsx',
    'const data =',
    `${LOOP} const data =`,
    /page is stuck in an endless loop/,
  ],
  [
    'a loop in a function that a test calls',
    '04',
    4,
    'stack/payload-script.ts',
    'const item =',
    `${LOOP} const item =`,
    /endless loop.*\n.*payload-script\.ts/,
  ],
  [
    'a loop in a loader',
    '03',
    2,
    'stack/build/client-references.ts',
    'const references =',
    `${LOOP} const references =`,
    /build was stuck in an endless loop/,
  ],
  [
    'a syntax error in a loader',
    '03',
    2,
    'stack/build/client-references.ts',
    'const references =',
    'const = ',
    /Syntax error.*\n.*client-references\.ts:12/,
  ],
])(
  '%s gets a verdict that names it',
  async ([, number, task, file, from, to, cause], { expect }) => {
    const step = copyStep(number);
    step.edit(file, from, to);
    expect(await check(step, `--task=${task}`)).toEqual({
      code: 1,
      output: expect.stringMatching(cause),
    });
  },
);

test('BOM and CRLF change nothing, and neither does a timestamp hide an edit', async () => {
  const files = [...readStepFiles(stepNumbered('03').solutionDir)].map(([file, text]) => [
    file,
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  ]);
  const step = copyStep('03', new Map(files));
  expect((await check(step, '--task=4')).code).toBe(0);

  const file = path.join(step.dir, 'app/panel.client.tsx');
  const { atime, mtime } = statSync(file);
  step.edit('app/panel.client.tsx', "'Hide'", "'Fold'");
  utimesSync(file, atime, mtime);
  expect((await check(step, '--task=4')).code).toBe(1);
});

test('a cached build does not hide an edit to a loader', async () => {
  const step = copyStep('03');
  expect((await check(step, '--task=2')).code).toBe(0);
  step.edit(
    'stack/build/client-references.ts',
    'const references =',
    "console.log('In the loader'); throw new Error('Edited'); const references =",
  );
  expect(await check(step, '--task=2')).toEqual({
    code: 1,
    output: expect.stringMatching(/Edited[^]*Logged during the build:\n +In the loader/),
  });
});

test('UTF-16 with a byte order mark gets the verdict of UTF-8, in the app, a loader and a test', async () => {
  const step = copyStep('03');
  function saveAsUtf16(file, change = (text) => text) {
    const text = change(readStepFiles(stepNumbered('03').solutionDir).get(file));
    const bytes = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}// café\r\n`, 'utf16le');
    writeFileSync(path.join(step.dir, file), file.startsWith('app/') ? bytes.swap16() : bytes);
  }
  for (const file of readStepFiles(step.dir).keys()) saveAsUtf16(file);
  expect(await check(step, '--task=1')).toMatchObject({ code: 0 });

  saveAsUtf16('app/panel.client.tsx', (text) => text.replace("'Hide'", "= 'Hide'"));
  expect((await check(step, '--task=4')).output).toMatch(
    /Syntax error.*\n.*panel\.client\.tsx:\d+[^]*> .*= 'Hide'/,
  );
});

test('a failing task shows what the code logged, wherever it ran, and no more than a screenful', async () => {
  const step = copyStep('02');
  step.edit(
    'stack/render-page.tsx',
    'const data =',
    "console.table([{ at: 'server' }]); const data =",
  );
  step.edit(
    'stack/entry.browser.tsx',
    'const data =',
    "for (let n = 0; n < 500; n++) console.warn('\\x1b[2Jline', n, 'x'.repeat(999)); throw new Error('Stop'); const data =",
  );
  step.edit('stack/embed-data.ts', /\.replaceAll\(.*?\)/, '');
  step.edit('stack/embed-data.ts', '// #region task 2', "console.log('embedding', { n: 1 });");

  const [second, third] = await Promise.all([check(step, '--task=2'), check(step, '--task=3')]);
  expect(second.output).toContain(
    'Logged by the code that the test called:\n    embedding { n: 1 }',
  );
  expect(third.output).toMatch(
    /Logged on the server:[^]*'server'[^]*in the browser:\n +line 0 x+…/,
  );
  expect(third.output).toMatch(/… and 49\d more lines/);
  expect(third.output).not.toContain('DevTools');
  expect(third.output.split('\n').length).toBeLessThan(45);
});

test.for([
  ['utf16le', 'UTF-16 without a byte order mark'],
  ['latin1', 'Windows-1252'],
])('a file saved as %s gets a message that names the encoding', async ([encoding, name]) => {
  const step = copyStep('02');
  writeFileSync(
    path.join(step.dir, 'stack/embed-data.ts'),
    '// café\nexport const embedData = () => "";',
    encoding,
  );
  expect(await check(step)).toEqual({
    code: 1,
    output: expect.stringMatching(new RegExp(`${name}.*\\n.*embed-data\\.ts`)),
  });
});

test.for([
  [['test', 'solutions/02-ssr', '--task=9'], {}, 'Step 02 has no task "9"'],
  [['test', 'solutions/02-ssr', '--tsak=1'], {}, 'Unknown option --tsak'],
  [['dev', 'solutions/02-ssr', '--port=eighty'], {}, '--port must be a whole number'],
  [
    ['test', 'solutions/02-ssr'],
    { WORKSHOP_BROWSER: 'no-such-browser' },
    'WORKSHOP_BROWSER is set to no-such-browser',
  ],
])('%j is refused with one clear message', async ([args, env, message]) => {
  const { code, output } = await startCli(args, env).exited;
  expect([code, output.trim().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
});
