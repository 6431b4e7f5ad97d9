import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '@shared/workspace/steps';

export const EDITORS = {
  vscode: 'VS Code',
  cursor: 'Cursor',
  zed: 'Zed',
  webstorm: 'WebStorm',
} as const;
export type Editor = keyof typeof EDITORS;

/** A link that the system hands to an editor. `place` is such as "exercises/03-…/app/a.tsx:12". */
export function editorLink(
  editor: Editor,
  place: string,
  wslDistro = process.env.WSL_DISTRO_NAME,
): string {
  const [, relative = place, line = '1'] = /^(.*):(\d+)$/.exec(place) ?? [];
  const file = path.join(ROOT, relative);
  if (editor === 'webstorm') return `webstorm://open?file=${encodeURIComponent(file)}&line=${line}`;
  const host =
    wslDistro && editor !== 'zed' ? `vscode-remote/wsl+${encodeURIComponent(wslDistro)}` : 'file';
  return `${editor}://${host}${pathToFileURL(file).pathname}:${line}`;
}
