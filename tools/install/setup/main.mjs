// What `npm start` and `npm test` run. Nothing is installed yet, and Node may be far too old, so
// this file keeps to old syntax and loads the rest only after the version check.
import { unsupportedNode } from './node-version.mjs';

const complaint = unsupportedNode(process.versions.node);
if (complaint) {
  console.error(complaint);
  process.exit(1);
}

import('./run.mjs')
  .then((module) => module.run(process.argv[2], process.argv.slice(3)))
  .then(
    (exitCode) => process.exit(exitCode),
    (error) => {
      console.error(`\n${error.message}`);
      process.exit(1);
    },
  );
