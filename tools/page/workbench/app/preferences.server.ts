import { cookies } from '@solutions/10-caching/stack/request-context';
import type { Editor } from '../editor-links';
import { isPortRenumbered, pageAddress } from './page-address.server';
import { workshop } from './workshop.server';

export const THEMES = { system: 'System theme', light: 'Light', dark: 'Dark' };

export function preferences(): { theme: string; editor: Editor } {
  const [theme = '', editor = ''] = ['theme', 'editor'].map((name) =>
    cookies().get(`workshop-${name}`),
  );
  return {
    theme: Object.hasOwn(THEMES, theme) ? theme : 'system',
    editor: Object.hasOwn(workshop.EDITORS, editor) ? (editor as Editor) : defaultEditor(),
  };
}

function defaultEditor(): Editor {
  const isTunnelled = isPortRenumbered() || !workshop.onePortOrigin(pageAddress());
  return isTunnelled || workshop.isEditorElsewhere() ? 'copy' : 'vscode';
}
