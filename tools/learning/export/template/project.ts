import path from 'node:path';
import type { Project } from '@shared/harness/project';

const root = path.dirname(import.meta.dirname);

export const project: Project = {
  root,
  appDir: path.join(root, 'app'),
  config: path.join(root, 'stack', 'build', 'webpack.config.ts'),
  serverEntry: path.join(root, 'stack', 'entry.server.ts'),
  browserEntry: path.join(root, 'stack', 'entry.browser.tsx'),
  aliases: {},
  buildDirs: [path.join(root, 'stack', 'build')],
};
