import path from 'node:path';
import type { LoaderDefinitionFunction } from 'webpack';

/** What React itself looks for on a component. */
const PROBES = ['then', 'toJSON', 'displayName', 'defaultProps', '_debugInfo'];

/**
 * On the server, `Tabs.Item` of a client export is silently undefined. In development this makes
 * it throw. It runs after the stack's client loader, on the references that the loader wrote.
 */
const loader: LoaderDefinitionFunction = function (source, sourceMap) {
  const isReferences =
    this._module?.buildInfo?.isClientModule && !source.startsWith('module.exports');
  if (!isReferences) return this.callback(null, source, sourceMap);

  return `${source}
    import * as $references from ${JSON.stringify(`./${path.basename(this.resourcePath)}`)};
    for (const [name, reference] of Object.entries($references)) {
      Object.setPrototypeOf(reference, new Proxy(Function.prototype, {
        get(target, key, receiver) {
          if (typeof key === 'symbol' || key in target || ${JSON.stringify(PROBES)}.includes(key)) return Reflect.get(target, key, receiver);
          throw new Error('Cannot read ' + name + '.' + key + ' on the server: it is a client reference.');
        },
      }));
    }`;
};

export default loader;
