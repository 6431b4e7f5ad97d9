import { readFile } from 'node:fs/promises';
import type { ReactNode } from 'react';
import { deliveryNoteFile } from '@shared/shop/db/data-folder.server';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';

const USUAL_NOTE = 'Ask us about delivery.';

/** The shopkeeper may delete the note. That is expected, and no error. */
export async function Delivery(): Promise<ReactNode> {
  // #region task 1
  try {
    return <Markdown source={await readFile(deliveryNoteFile, 'utf8')} />;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return <Markdown source={USUAL_NOTE} />;
  }
  // #endregion
}
