// For maintainers: `node tools/install/update/add-published.mjs COMMIT` lists the files of that release.
import { ROOT } from '../setup/spawn.mjs';
import { readCommit } from './git.mjs';
import { readPublished, writePublished } from './published.mjs';
import { hashOf } from './text.mjs';

const commit = process.argv[2] ?? 'HEAD';
const published = readPublished();
for (const [file, bytes] of readCommit(ROOT, commit).files)
  published.set(file, [...new Set([hashOf(bytes), ...(published.get(file) ?? [])])]);
writePublished(published);
console.log(`The list now has the files of ${commit}.`);
