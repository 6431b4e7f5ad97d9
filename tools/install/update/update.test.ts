import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { remove } from '@shared/workspace/remove.mjs';
import { writeWorkshop } from '../scaffold/write-workshop.mjs';
import { RECORD_FILE } from './record.mjs';
import { Refusal } from './refusal.mjs';
import { updateWorkshop } from './update-workshop.mjs';
import {
  answered,
  commitAll,
  contents,
  FIRST,
  git,
  GREET,
  hasGit,
  PUBLISHED,
  read,
  replaceContents,
  scratchFolders,
  SECOND,
  SHOUT,
  SUM,
  THIRD,
  write,
} from '../../test-helpers/sample-releases';

// After this many renames and removals every further one fails, as if the power had gone.
const power = vi.hoisted(() => ({ changesLeft: Infinity, lockedFile: '' }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const fused =
    (change) =>
    (...args) => {
      if (power.changesLeft-- <= 0) throw new Error('The power has gone.');
      if (args.includes(power.lockedFile)) throw new Error('The file is locked.');
      return change(...args);
    };
  return { ...fs, renameSync: fused(fs.renameSync), unlinkSync: fused(fs.unlinkSync) };
});

const folderWith = scratchFolders();
const [second, third] = [SECOND, THIRD].map(folderWith);
const update = (dir, root = second) => updateWorkshop(dir, root, PUBLISHED);
const replacedIn = (dir) => {
  const folder = path.join(dir, '.workshop/replaced');
  return Object.assign({}, ...readdirSync(folder).map((name) => contents(path.join(folder, name))));
};

const GIVEN = 'exercises/01-sums/app/given.ts';
const mySum = answered(FIRST[SUM], '01.1');
const myShout = answered(FIRST[SHOUT], '02.2');
const myGreet = `${answered(FIRST[GREET], '02.1')}console.log('mine');\n`;

describe('a copy with no git and no record', () => {
  test('becomes the new release, with the answers, files and progress of the learner', () => {
    const mine = { 'tools/old-wing/mine.ts': 'mine', 'exercises/01-sums/app/mine.ts': 'mine' };
    const dir = folderWith({ ...FIRST, ...mine, [SUM]: mySum, '.workshop/progress.json': 'ticks' });
    const report = update(dir);

    expect(contents(dir)).toEqual({ ...SECOND, ...mine, [SUM]: answered(SECOND[SUM], '01.1') });
    expect(read(dir, '.workshop/progress.json')).toBe('ticks');
    expect(report).toContain(`new starters of:\n  ${SUM}`);
    expect(report).toContain('run: npm start');
    expect(report).toContain('exercise-01:restore --backup=1');
    expect(read(dir, '.workshop/backups/01/1/app/sum.ts')).toBe(mySum);
    expect(replacedIn(dir)).toMatchObject({ [SUM]: mySum, 'tools/old-wing/run.ts': 'run\n' });
  });

  test('a second run changes nothing, and makes no backup', () => {
    const dir = folderWith({ ...FIRST, [SUM]: mySum, [GREET]: myGreet });
    update(dir);
    const [files, state] = [contents(dir), contents(path.join(dir, '.workshop'))];
    expect(update(dir)).toBe('The workshop already has this release. No file was changed.');
    expect([contents(dir), contents(path.join(dir, '.workshop'))]).toEqual([files, state]);
  });

  test.for([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('saving with %s is no edit, and an answer stays saved that way', ([, save]) => {
    const dir = folderWith({ ...FIRST, [GREET]: save(FIRST[GREET]), [SUM]: save(mySum) });
    update(dir);
    expect(read(dir, GREET)).toBe(SECOND[GREET]);
    expect(readFileSync(path.join(dir, SUM))).toEqual(save(answered(SECOND[SUM], '01.1')));
  });

  test.for([
    ['changes outside the task regions', Buffer.from(`${mySum}console.log('mine');\n`)],
    ['not saved as UTF-8', Buffer.from(answered(FIRST[SUM], '01.1', "return 'é';"), 'latin1')],
  ])('a file is kept whole, and told what it lacks: %s', ([reason, bytes]) => {
    const dir = folderWith({ ...FIRST, [SUM]: bytes });
    const report = update(dir);
    expect(readFileSync(path.join(dir, SUM))).toEqual(bytes);
    expect(report).toContain(reason);
    expect(report).toContain('for task 01.2.');
    expect(read(dir, /Copy what you want from (.*)/.exec(report)[1])).toBe(SECOND[SUM]);
  });

  test('an edit that also reached the solution is not taken for the starter', () => {
    const edit = 'export const given = 100;\n';
    const dir = folderWith({ ...FIRST, [GIVEN]: edit, 'solutions/01-sums/app/given.ts': edit });
    update(dir);
    expect(read(dir, GIVEN)).toBe(edit);
  });

  test('an edited lesson is replaced after a backup, and an edit to an unchanged file stays', () => {
    const lesson = 'exercises/01-sums/README.md';
    const withPackage = FIRST['package.json'].replace('{', '{"dependencies":{"dayjs":"1"},');
    const dir = folderWith({
      ...FIRST,
      [lesson]: 'notes',
      'docs/guide.md': 'mine',
      'package.json': withPackage,
    });
    const report = update(dir);
    expect(contents(dir)).toEqual({ ...SECOND, 'docs/guide.md': 'mine' });
    expect(replacedIn(dir)[lesson]).toBe('notes');
    expect(report).toMatch(/only in the backup:[^]*01-sums\/README\.md/);
    expect(report).toContain('no longer has dayjs');
  });

  test('litter keeps no folder alive, and a file that the learner edited or imports stays', () => {
    const gone = 'exercises/03-gone/app/gone.ts';
    const dir = folderWith({
      ...FIRST,
      'solutions/03-gone/.DS_Store': '',
      'solutions/03-gone/app/.gone.ts.swp': 'unsaved',
      [gone]: 'mine',
      [SUM]: `import { helper } from './helper';\n${mySum}`,
    });
    update(dir);
    expect(readdirSync(path.join(dir, 'solutions'))).toEqual(['01-sums', '02-words']);
    expect(replacedIn(dir)['solutions/03-gone/app/.gone.ts.swp']).toBe('unsaved');
    expect(read(dir, gone)).toBe('mine');
    expect(read(dir, SUM)).toContain("import { helper } from './helper';");
    expect(read(dir, 'exercises/01-sums/app/helper.ts')).toContain('helper = 1');
  });

  test('answers follow a renamed step and a renamed file, and a copy of a step is left alone', () => {
    const copy = { 'exercises/02-words copy/app/greet.ts': FIRST[GREET] };
    const dir = folderWith({
      ...FIRST,
      ...copy,
      [GREET]: myGreet,
      [SHOUT]: myShout,
      'exercises/02-words/app/mine.ts': 'mine',
    });
    update(dir, third);
    expect(contents(dir)).toEqual({
      ...THIRD,
      ...copy,
      'exercises/02-text/app/greet.ts': myGreet,
      'exercises/02-text/app/yell.ts': myShout,
      'exercises/02-text/app/mine.ts': 'mine',
    });
    expect(existsSync(path.join(dir, 'exercises/02-words'))).toBe(false);
  });

  test('files of an earlier release are still known after an update', () => {
    const dir = folderWith(FIRST);
    update(dir);
    write(dir, { [GIVEN]: FIRST[GIVEN], [SUM]: mySum });
    update(dir, third);
    expect(contents(dir)).toEqual({ ...THIRD, [SUM]: answered(THIRD[SUM], '01.1') });
  });

  test('a deleted file stays deleted while its step does not change', () => {
    const dir = folderWith({ ...FIRST, [SUM]: mySum });
    update(dir);
    remove(path.join(dir, GIVEN));
    update(dir);
    expect(existsSync(path.join(dir, GIVEN))).toBe(false);
    update(dir, third);
    expect(read(dir, GIVEN)).toBe(THIRD[GIVEN]);
  });

  test('in an unpacked ZIP file of an unlisted release, the solutions tell what the starters were', () => {
    const dir = folderWith({ ...SECOND, [SUM]: answered(SECOND[SUM], '01.2') });
    expect(update(dir, third)).toContain('no record of its release');
    expect(contents(dir)).toMatchObject({ ...THIRD, [SUM]: answered(THIRD[SUM], '01.2') });
  });

  test('solutions that are half old and half new make no answer look like a starter', () => {
    const renamed = Object.entries(SECOND).map((entry) =>
      entry.map((text) => text.replace('shout.ts', 'yell.ts')),
    );
    const root = folderWith(Object.fromEntries(renamed));
    const solution = FIRST[SHOUT.replace('exercises', 'solutions')];
    const dir = folderWith({ ...FIRST, [SHOUT]: solution });
    power.lockedFile = path.join(dir, SHOUT.replace('shout', 'yell'));
    expect(() => update(dir, root)).toThrow('The file is locked.');
    power.lockedFile = '';
    update(dir, root);
    expect(read(dir, SHOUT.replace('shout', 'yell'))).toBe(solution);
  });

  test('an answer survives a rename of letter case alone that is cut short', () => {
    const recase = (text) => text.replace('sum.ts', 'Sum.ts');
    const files = Object.entries(SECOND).map(([file, text]) => [
      recase(file),
      text.replaceAll('sum.ts', 'Sum.ts'),
    ]);
    const root = folderWith(Object.fromEntries(files));
    const dir = folderWith({ ...FIRST, [SUM]: mySum });
    power.lockedFile = path.join(dir, 'tools/new-wing/run.ts');
    expect(() => update(dir, root)).toThrow('The file is locked.');
    power.lockedFile = '';
    update(dir, root);
    expect(read(dir, recase(SUM))).toContain('my 01.1');
  });

  test('cut short at any point, it loses no answer, and the next run finishes it', () => {
    const start = { ...FIRST, [SUM]: mySum, [GREET]: myGreet, [SHOUT]: myShout };
    const whole = folderWith(start);
    power.changesLeft = 1000;
    update(whole, third);
    const changes = 1000 - power.changesLeft;
    expect(changes).toBeGreaterThan(30);

    for (let allowed = 0; allowed < changes; allowed++) {
      const dir = folderWith(start);
      power.changesLeft = allowed;
      expect(() => update(dir, third)).toThrow('The power has gone.');
      power.changesLeft = Infinity;
      for (const id of ['01.1', '02.1', '02.2'])
        expect(Object.values(contents(dir)).join()).toContain(`my ${id}`);
      const report = update(dir, third);
      expect(contents(dir), `After ${allowed} changes`).toEqual(contents(whole));
      expect(report, `After ${allowed} changes`).toContain('changes outside the task regions');
    }
  });
});

describe('a scaffolded copy', () => {
  const scaffold = (root) => {
    const dir = folderWith();
    writeWorkshop(dir, root);
    return dir;
  };

  test('its record tells which files the next release drops', () => {
    const dir = scaffold(second);
    write(dir, { [SUM]: answered(SECOND[SUM], '01.2') });
    updateWorkshop(dir, third, new Map());
    expect(contents(dir)).toEqual({ ...THIRD, [SUM]: answered(THIRD[SUM], '01.2') });
  });

  test.for([
    ['a progress file', { '.workshop/progress.json': '{}', 'exercises/01-sums/app/mine.ts': '' }],
    ['an answer alone', {}],
  ])('it gets no litter and no answers from a workshop with %s', ([, signs]) => {
    const used = folderWith({
      ...SECOND,
      ...signs,
      [SUM]: answered(SECOND[SUM], '01.1'),
      'docs/.DS_Store': '',
      'tools/Thumbs.db': '',
      'tools/.workshop/x': '',
    });
    const dir = scaffold(used);
    expect(contents(dir)).toEqual(SECOND);
    expect(existsSync(path.join(dir, '.workshop'))).toBe(false);
  });

  test('a damaged record is set aside', () => {
    const dir = scaffold(second);
    write(dir, { [RECORD_FILE]: '{"vers', [SUM]: answered(SECOND[SUM], '01.1') });
    const said = vi.spyOn(console, 'error').mockImplementationOnce(() => {});
    update(dir, third);
    expect(said).toHaveBeenCalledWith(expect.stringContaining('set aside'));
    expect(read(dir, SUM)).toBe(answered(THIRD[SUM], '01.1'));
  });
});

describe('it refuses, and changes nothing', () => {
  const linkAway = (dir) => {
    const [folder, away] = [
      path.join(dir, 'exercises/01-sums/app'),
      path.join(folderWith(), 'app'),
    ];
    renameSync(folder, away);
    symlinkSync(away, folder, 'junction');
  };
  const sameVersion = folderWith({ ...SECOND, 'docs/guide.md': 'Better' });

  test.for([
    ['is not a workshop', (dir) => remove(path.join(dir, 'nx.json'))],
    ['cannot go back', (dir) => update(dir, third)],
    ['cannot go back', (dir) => [second, sameVersion].forEach((root) => update(dir, root))],
    ['has format 2', (dir) => write(dir, { [RECORD_FILE]: '{"version":2}' })],
    [
      `as process ${process.pid}`,
      (dir) => write(dir, { [`.workshop/tmp/dev-${process.pid}-abcdef/x`]: '' }),
    ],
    ['is a link', linkAway],
    ['is in the way', (dir) => write(dir, { 'tools/new-wing': 'mine' })],
    ['is in the way', (dir) => write(dir, { 'tools/new-wing/run.ts/mine': 'mine' })],
    ['would be one file', (dir) => write(dir, { 'tools/new-wing/Run.ts': 'mine' })],
    ['git cannot be run', (dir) => write(dir, { '.git': 'not a repository' })],
  ])('%s', ([complaint, prepare]) => {
    const dir = folderWith(FIRST);
    prepare(dir);
    const before = contents(dir);
    expect(() => update(dir)).toThrow(Refusal);
    expect(() => update(dir)).toThrow(complaint);
    expect(contents(dir)).toEqual(before);
  });

  test('a folder that is not there, and the release itself', () => {
    expect(() => update(path.join(second, 'nothing'))).toThrow('There is no folder');
    expect(() => update(second)).toThrow('from itself');
  });

  test('but not for the scratch folder of a process that has ended', () => {
    const dir = folderWith(FIRST);
    mkdirSync(path.join(dir, '.workshop/tmp/dev-99999999-abcdef'), { recursive: true });
    update(dir);
    expect(contents(dir)).toEqual(SECOND);
  });
});

describe.runIf(hasGit)('a git clone', () => {
  function cloneOf(files, ...flags) {
    const upstream = folderWith(files);
    git(upstream, 'init', '--initial-branch=main');
    commitAll(upstream);
    const dir = folderWith();
    git(dir, 'clone', '--config=core.autocrlf=false', ...flags, upstream, '.');
    const publish = (next) => {
      replaceContents(upstream, next);
      commitAll(upstream);
      return upstream;
    };
    return { dir, upstream, publish };
  }
  const status = (dir) => git(dir, 'status', '--porcelain').split('\n').filter(Boolean);

  test('with no commits of its own, it moves to the commit of the release', () => {
    const { dir, upstream, publish } = cloneOf(FIRST, '--no-local', '--depth=1');
    write(dir, { [SUM]: mySum });
    update(dir, publish(SECOND));
    expect(git(dir, 'rev-parse', 'HEAD')).toBe(git(upstream, 'rev-parse', 'HEAD'));
    expect(status(dir)).toEqual([` M ${SUM}`]);
    expect(read(dir, SUM)).toBe(answered(SECOND[SUM], '01.1'));
  });

  test.for(['its history', 'files alone'])(
    'from a release with %s, answers stay committed, staged or neither, twice over',
    (kind) => {
      const { dir, publish } = cloneOf(FIRST);
      const take = (files) =>
        update(dir, kind === 'its history' ? publish(files) : folderWith(files));
      write(dir, { [SUM]: mySum });
      commitAll(dir);
      const mine = git(dir, 'rev-parse', 'HEAD');
      write(dir, { [GREET]: answered(FIRST[GREET], '02.1', "return 'staged';") });
      git(dir, 'add', GREET);
      write(dir, { [GREET]: answered(FIRST[GREET], '02.1'), [SHOUT]: myShout, 'notes.md': 'mine' });

      take(SECOND);
      expect(status(dir)).toEqual([`MM ${GREET}`, ` M ${SHOUT}`, '?? notes.md']);
      expect(git(dir, 'show', `HEAD:${SUM}`)).toBe(answered(SECOND[SUM], '01.1').trimEnd());
      expect(git(dir, 'show', `:${GREET}`)).toBe(
        answered(SECOND[GREET], '02.1', "return 'staged';").trimEnd(),
      );
      expect(git(dir, 'rev-parse', 'HEAD^')).toBe(mine);

      take(THIRD);
      const head = git(dir, 'rev-parse', 'HEAD');
      const [greet, yell] = ['greet', 'yell'].map((name) => `exercises/02-text/app/${name}.ts`);
      expect(status(dir)).toEqual([`MM ${greet}`, ` M ${yell}`, '?? notes.md']);
      expect(contents(dir)).toEqual({
        ...THIRD,
        'notes.md': 'mine',
        [SUM]: answered(THIRD[SUM], '01.1'),
        [greet]: answered(THIRD[greet], '02.1'),
        [yell]: myShout,
      });
      update(dir, third);
      expect(git(dir, 'rev-parse', 'HEAD')).toBe(head);
    },
  );

  test('a plain git pull works afterwards', () => {
    const { dir, publish } = cloneOf(FIRST);
    write(dir, { [SUM]: mySum });
    commitAll(dir);
    update(dir, publish(SECOND));
    publish({ ...SECOND, 'docs/guide.md': 'Better' });
    git(dir, 'pull', '--no-rebase', '--no-edit');
    expect(read(dir, 'docs/guide.md')).toBe('Better');
  });

  test('git tells which files an unlisted release had, but not those that the learner pushed', () => {
    const { dir } = cloneOf({ ...SECOND, 'tools/brief.ts': 'brief' });
    const mine = { 'docs/mine.md': 'mine', [SUM]: answered(SECOND[SUM], '01.1') };
    write(dir, mine);
    commitAll(dir);
    git(dir, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
    update(dir, third);
    expect(contents(dir)).toEqual({ ...THIRD, ...mine, [SUM]: answered(THIRD[SUM], '01.1') });
    expect(status(dir)).toEqual([]);
  });

  test('an edit that only the index holds is backed up', () => {
    const { dir } = cloneOf(FIRST);
    const lesson = 'exercises/01-sums/README.md';
    write(dir, { [lesson]: 'staged' });
    git(dir, 'add', lesson);
    write(dir, { [lesson]: 'saved' });
    update(dir);
    expect(replacedIn(dir)).toMatchObject({ [lesson]: 'saved', [`${lesson}.staged`]: 'staged' });
  });

  test('if git fails at the end, the next run commits', () => {
    const { dir } = cloneOf(FIRST);
    write(dir, { [SUM]: mySum, '.git/refs/heads/main.lock': '' });
    expect(() => update(dir)).toThrow('main.lock');
    remove(path.join(dir, '.git/refs/heads/main.lock'));
    expect(update(dir)).toContain('cut short');
    expect(status(dir)).toEqual([` M ${SUM}`]);
  });

  test('it refuses its upstream while that is behind the release that it has taken', () => {
    const { dir, upstream } = cloneOf(SECOND);
    update(dir, folderWith({ ...SECOND, 'docs/guide.md': 'Better' }));
    expect(() => update(dir, upstream)).toThrow('cannot go back');
  });

  test('it refuses an earlier commit, and a merge that is under way', () => {
    const { dir, upstream, publish } = cloneOf(SECOND);
    publish({ ...SECOND, 'docs/guide.md': 'Better' });
    git(dir, 'pull');
    git(upstream, 'checkout', 'HEAD^');
    expect(() => update(dir, upstream)).toThrow('cannot go back');

    write(dir, { '.git/MERGE_HEAD': git(dir, 'rev-parse', 'HEAD') });
    expect(() => update(dir, third)).toThrow('git merge --abort');
  });
});
