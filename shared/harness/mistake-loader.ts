import path from 'node:path';
import { parse } from 'acorn';
import type { LoaderDefinitionFunction } from 'webpack';

/** What React itself looks for on a component. */
const PROBES = ['then', 'toJSON', 'displayName', 'defaultProps', '_debugInfo'];

/** In development, makes two mistakes loud that would pass in silence. It runs after the stack's loaders. */
const loader: LoaderDefinitionFunction = function (source, sourceMap) {
  const { layer, buildInfo } = this._module ?? {};
  // From step 06 on, the stack itself reads this directive, and has checked the file.
  if (layer === 'rsc' && !buildInfo?.serverFunctions) refuseDirectiveOnComponent(source);

  const isReferences = buildInfo?.isClientModule && !source.startsWith('module.exports');
  if (!isReferences) return this.callback(null, source, sourceMap);
  return source + guardAgainstDotting(this.resourcePath);
};

function refuseDirectiveOnComponent(source: string): void {
  if (!source.includes('use server')) return;
  const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  if (!body.some((node) => 'directive' in node && node.directive === 'use server')) return;

  for (const node of body) {
    const exported = 'declaration' in node ? node.declaration : undefined;
    const declared = exported?.type === 'VariableDeclaration' ? exported.declarations[0] : exported;
    const name =
      declared && 'id' in declared && declared.id && 'name' in declared.id ? declared.id.name : '';
    if (/^[A-Z]/.test(name))
      throw new Error(`${name} looks like a component, but its file begins with 'use server'.`);
  }
}

/** On the server, `Tabs.Item` of a client export is undefined. With this code after it, it throws. */
function guardAgainstDotting(file: string): string {
  return `
    import * as $references from ${JSON.stringify(`./${path.basename(file)}`)};
    for (const [name, reference] of Object.entries($references)) {
      Object.setPrototypeOf(reference, new Proxy(Function.prototype, {
        get(target, key, receiver) {
          if (typeof key === 'symbol' || key in target || ${JSON.stringify(PROBES)}.includes(key)) return Reflect.get(target, key, receiver);
          throw new Error('Cannot read ' + name + '.' + key + ' on the server: it is a client reference.');
        },
      }));
    }`;
}

export default loader;
