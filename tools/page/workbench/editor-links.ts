import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '@shared/workspace/steps';

export const EDITORS = {
  vscode: 'VS Code',
  cursor: 'Cursor',
  zed: 'Zed',
  webstorm: 'WebStorm',
  copy: 'Copy the path',
} as const;
export type Editor = keyof typeof EDITORS;

/** In a container or over SSH, a link would name a path that the learner's own machine lacks. */
export function isEditorElsewhere(): boolean {
  const { CODESPACE_NAME, REMOTE_CONTAINERS, SSH_CONNECTION } = process.env;
  return Boolean(CODESPACE_NAME || REMOTE_CONTAINERS || SSH_CONNECTION);
}

/** A link that the system hands to an editor. `place` is such as "exercises/03-…/app/a.tsx:12". */
export function editorLink(
  editor: Exclude<Editor, 'copy'>,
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
