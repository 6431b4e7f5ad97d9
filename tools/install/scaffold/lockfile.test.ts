import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@shared/workspace/steps';
import { LOCKFILE_COPY } from './write-workshop.mjs';
import { readText } from '../../steps/step-files';

const read = (file) => JSON.parse(readText(path.join(ROOT, file))).packages;
const packages = read(LOCKFILE_COPY);

test('the copy that the package carries has the versions of package-lock.json', () => {
  const versions = (all) =>
    Object.entries(all).map(([folder, { version }]) => `${folder} ${version}`);
  expect(versions(packages), `Copy package-lock.json to ${LOCKFILE_COPY}`).toEqual(
    versions(read('package-lock.json')),
  );
});

test('it names no registry, so that any mirror works', () => {
  expect(Object.keys(packages).filter((folder) => packages[folder].resolved)).toEqual([]);
});

test('every native package has a binary for Windows, macOS and Linux', () => {
  const binariesOf = ({ optionalDependencies = {} }) =>
    Object.keys(optionalDependencies)
      .map((name) => packages[`node_modules/${name}`])
      .flatMap((each) => (each?.os && each.cpu ? `${each.os} ${each.cpu}` : []));
  const native = Object.keys(packages).filter((folder) =>
    Object.keys(packages[folder].optionalDependencies ?? {}).some((name) => /linux-x64/.test(name)),
  );
  expect(native).toEqual(expect.arrayContaining(['node_modules/libsql', 'node_modules/@swc/core']));
  for (const folder of native) {
    expect(binariesOf(packages[folder]), folder).toEqual(
      expect.arrayContaining([
        'win32 x64',
        'darwin x64',
        'darwin arm64',
        'linux x64',
        'linux arm64',
      ]),
    );
  }
});
