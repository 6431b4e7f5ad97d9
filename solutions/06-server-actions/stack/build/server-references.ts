/**
 * Writes the module that client code gets in place of a 'use server' module. It has the same
 * exports, but each is a function that sends its arguments to the server. The server knows each
 * one as `id#name`.
 *
 * @param callServerPath What to import `callServer` from.
 */
export function toServerReferences(id: string, names: string[], callServerPath: string): string {
  const header = `
    import { createServerReference } from 'react-server-dom-webpack/client';
    import { callServer } from ${JSON.stringify(callServerPath)};`;

  // #region task 1
  const references = names.map(
    (name, index) => `
      const reference${index} = createServerReference(${JSON.stringify(`${id}#${name}`)}, callServer);
      export { reference${index} as ${JSON.stringify(name)} };`,
  );
  return header + references.join('');
  // #endregion
}
