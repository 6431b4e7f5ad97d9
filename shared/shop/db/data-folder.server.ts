import path from 'node:path';

export const dataFolder: string = path.resolve(process.env.SHOP_DATA ?? 'data');

/** A Markdown file that the shopkeeper edits by hand. */
export const deliveryNoteFile: string = path.join(dataFolder, 'delivery.md');
