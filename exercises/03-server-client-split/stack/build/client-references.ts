import { todo } from '@shared/todo';

/**
 * Writes the module that Server Components get in place of a client module. It has the same
 * exports, but each is a reference: a label that says "export `name` of module `id`".
 *
 * @param id The client module's key in the manifest, such as "app/like-button.client.tsx".
 * @param names Its exports. Not all are valid variable names: "default" is one that is not.
 */
export function toClientReferences(id: string, names: string[]): string {
  const header = `import { registerClientReference } from 'react-server-dom-webpack/server';`;

  // #region task 1
  // TODO 03.1: Return source code that exports a client reference under each of `names`.
  // Calling one should throw an error that names the export.
  return todo('03.1');
  // #endregion
}
