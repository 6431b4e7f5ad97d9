// An Nx plugin. Under some folder names tsx crashes before any command of ours can say why.
import { ROOT } from '../../../shared/workspace/root.mjs';
import { reservedIn } from './reserved-path.mjs';

/** @type {import('nx/src/project-graph/plugins/public-api').PreTasksExecution} */
export const preTasksExecution = () => {
  const reserved = reservedIn(ROOT);
  if (reserved?.stopsTsx) throw new Error(`${reserved.cause}\n${reserved.fix}`);
};
