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
  const references = names.map((name, index) => {
    const message = `Cannot call ${name} of ${id} on the server: it is a client reference.`;
    return `
      const reference${index} = registerClientReference(
        () => { throw new Error(${JSON.stringify(message)}); },
        ${JSON.stringify(id)},
        ${JSON.stringify(name)},
      );
      export { reference${index} as ${JSON.stringify(name)} };`;
  });
  return header + references.join('');
  // #endregion
}
