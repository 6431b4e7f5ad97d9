import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { testsFor } from '@shared/test-kit';
import { ROOT } from '@shared/workspace/steps';

const { behaviour } = testsFor(import.meta.url);

// Written out for each run, because git and formatters would tidy away what is being tested.
const component = (name) =>
  `function ${name}() { return <button>{useState('${name}')[0]}</button>; }`;
const clientModule = (start, name) =>
  `${start}\nimport { useState } from 'react';\nexport ${component(name)}`;
const packageJson = (name, more) =>
  JSON.stringify({ name, version: '1.0.0', main: 'index.js', ...more });

const files = {
  'comment.tsx': clientModule(`// a comment\n/* 'use server' */\n'use client'`, 'Comment'),
  'bom.tsx': clientModule(`\uFEFF"use client";`, 'Bom').replaceAll('\n', '\r\n'),
  'strict.tsx': clientModule(`'use strict';\n'use client';`, 'Strict'),
  'café corner/suffix.client.tsx': clientModule('', 'Suffix'),
  'awaits.tsx': clientModule(`'use client';\nawait Promise.resolve();`, 'Awaits'),
  'mentions.tsx': `export const Mentions = async () => <p>{'use client'.length}</p>;`,

  'forms.tsx': `'use client';
    import { Component, useState } from 'react';
    ${['Listed', 'Inner', 'A', 'B', 'C', 'Main'].map(component).join('\n')}
    export { Listed, Inner as Renamed };
    export const { Destructured, list: [Nested, Defaulted = C] } = { Destructured: A, list: [B] };
    export class Classy extends Component { render() { return <button>Classy</button>; } }
    export type OnlyAType = string;
    export default Main;
    export * from './starred';
    export * from 'commonjs-kit';
    export * as Spaced from './deeper';
    export { Deeper as Forwarded } from './deeper';`,
  'starred.tsx': `${clientModule('', 'Starred')}\nexport * from './deeper';\nexport * from './forms';`,
  'deeper.tsx': clientModule('', 'Deeper'),

  'node_modules/outer-kit/package.json': packageJson('outer-kit', {
    type: 'module',
    sideEffects: false,
  }),
  'node_modules/outer-kit/index.js': `export * from 'inner-kit';\nexport * from './unused.js';`,
  'node_modules/outer-kit/unused.js': `'use client';\nexport const Unused = () => 'never rendered';`,
  'node_modules/inner-kit/package.json': packageJson('inner-kit', {
    type: 'module',
    sideEffects: false,
  }),
  'node_modules/inner-kit/index.js': `'use client';
    import { createElement, useState } from 'react';
    export const Transitive = () => createElement('button', null, useState('Transitive')[0]);`,
  'node_modules/commonjs-kit/package.json': packageJson('commonjs-kit'),
  'node_modules/commonjs-kit/index.js': `'use client';
    const { createElement, useState } = require('react');
    exports.CommonJs = () => createElement('button', null, useState('CommonJs')[0]);`,

  // The shape of zod's `z.coerce.number`, which webpack 5.113 resolved to `z.number`.
  'node_modules/nested-kit/package.json': packageJson('nested-kit', {
    type: 'module',
    sideEffects: false,
  }),
  'node_modules/nested-kit/index.js': `import * as kit from './all.js';\nexport { kit };`,
  'node_modules/nested-kit/all.js': `export * from './outer.js';\nexport * as inner from './inner.js';`,
  'node_modules/nested-kit/outer.js': `export const name = () => 'Outer';`,
  'node_modules/nested-kit/inner.js': `export const name = () => 'Nested';`,

  'server.css': '#server-plain { color: rgb(1, 0, 0) }',
  'server.module.css': '.text { color: rgb(2, 0, 0) }',
  'client.css': '#client-plain { color: rgb(3, 0, 0) }',
  'client.module.css': '.text { color: rgb(4, 0, 0) }',
  'styled.client.tsx': `'use client';
    import { useState } from 'react';
    import './client.css';
    import styles from './client.module.css';
    export function Styled() {
      const [key, setKey] = useState(0);
      return <p id="client-plain"><button key={key} id="client-module" className={styles.text} onClick={() => setKey(1)}>Remount {key}</button></p>;
    }`,

  'root.server.tsx': `
    import { CommonJs } from 'commonjs-kit';
    import { kit } from 'nested-kit';
    import { Transitive } from 'outer-kit';
    import { Awaits } from './awaits';
    import { Bom } from './bom';
    import { Suffix } from './café corner/suffix.client';
    import { Comment } from './comment';
    import * as forms from './forms';
    import { Mentions } from './mentions';
    import { Strict } from './strict';
    import { Styled } from './styled.client';
    import './server.css';
    import styles from './server.module.css';

    const { Spaced, ...components } = forms;
    const pages = {
      '/directives': <><Comment /><Bom /><Strict /><Suffix /><Awaits /><Mentions /></>,
      '/exports': Object.entries(components).map(([name, Each]) => <p key={name} id={name}><Each /></p>),
      '/packages': <><Transitive /><CommonJs /><button>{kit.inner.name()}</button></>,
      '/styles': <><p id="server-plain"><b id="server-module" className={styles.text}>b</b></p><Styled /></>,
    };
    export default ({ url }) => <html><body data-spaced={typeof Spaced}>{pages[url.pathname]}</body></html>;`,
};
const app = { files, mode: 'production' };

async function expectLiveButtons(tab, names) {
  for (const name of names) await tab.live(tab.button(name));
  expect(tab.errors).toEqual([]);
}

behaviour('Bundling', (test) => {
  test('the directive is recognised after comments, a BOM or "use strict", in either quote', async ({
    start,
  }) => {
    await expectLiveButtons(await (await start(app)).open('/directives'), [
      'Comment',
      'Bom',
      'Strict',
      'Suffix',
      'Awaits',
    ]);
  });

  test('a directive after an import is an error that says so', async ({ build }) => {
    const { errors } = await build({
      mode: 'production',
      files: {
        'late.tsx': `import { useState } from 'react';\n'use client';\nexport ${component('Late')}`,
        'root.server.tsx': `export { Late as default } from './late';`,
      },
    });
    expect(errors).toMatchObject([
      {
        file: expect.stringMatching(/late\.tsx$/),
        message: expect.stringContaining('above every import'),
      },
    ]);
  });

  test('every form of export works in a client module', async ({ start }) => {
    const tab = await (await start(app)).open('/exports');
    await expectLiveButtons(tab, ['Main']);
    const rendered = await tab.page
      .locator('p')
      .evaluateAll((all) => Object.fromEntries(all.map((p) => [p.id, p.textContent])));
    expect(rendered).toEqual({
      default: 'Main',
      Listed: 'Listed',
      Renamed: 'Inner',
      Destructured: 'A',
      Nested: 'B',
      Defaulted: 'C',
      Classy: 'Classy',
      Starred: 'Starred',
      Deeper: 'Deeper',
      Forwarded: 'Deeper',
      CommonJs: 'CommonJs',
    });
    expect(await tab.page.locator('body').getAttribute('data-spaced')).toBe('function');
  });

  test('client packages work: transitive, CommonJS, and with nested namespaces', async ({
    start,
  }) => {
    await expectLiveButtons(await (await start(app)).open('/packages'), [
      'Transitive',
      'CommonJs',
      'Nested',
    ]);
  });

  test('CSS and CSS modules from both sides are styled at first paint', async ({ start }) => {
    const shop = await start(app);
    for (const javaScriptEnabled of [false, true]) {
      const tab = await shop.open('/styles', { javaScriptEnabled });
      await tab.click(tab.button('Remount'));
      await tab.sees(`Remount ${Number(javaScriptEnabled)}`);
      const colors = await tab.page
        .locator('[id^=server-], [id^=client-]')
        .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
      expect(colors).toEqual([1, 2, 3, 4].map((red) => `rgb(${red}, 0, 0)`));
    }
  });

  test('no absolute path is in a manifest or a bundle', async ({ start }) => {
    const { outDir } = (await start(app)).build;
    const built = ['server', 'assets'].flatMap((folder) =>
      readdirSync(path.join(outDir, folder)).map((file) => path.join(outDir, folder, file)),
    );
    const spellings = [
      ROOT + path.sep,
      encodeURI(`${ROOT}/`),
      JSON.stringify(ROOT + path.sep).slice(1, -1),
    ];
    expect(built.length).toBeGreaterThan(5);
    expect(
      built.filter((file) => spellings.some((root) => readFileSync(file, 'utf8').includes(root))),
    ).toEqual([]);
  });
});
