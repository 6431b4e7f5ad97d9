import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderDefinitionFunction } from 'webpack';
import { exportNames } from '@solutions/03-server-client-split/stack/build/export-names';
import { alsoBuildIn, referenceId } from '@solutions/03-server-client-split/stack/build/module-ids';
import { hasDirective } from '@solutions/03-server-client-split/stack/build/parse-module';
import { checkServerFunctions } from './check-server-functions';
import { toServerReferences } from './server-references';

export const serverFunctionLoader: string = fileURLToPath(import.meta.url);
const callServerFile = fileURLToPath(new URL('../call-server.ts', import.meta.url));

/** The client loader's mirror image: the `rsc` layer keeps the code, and others get references. */
const loader: LoaderDefinitionFunction = function (source, sourceMap) {
  if (!hasDirective(source, 'use server', this.resourcePath))
    return this.callback(null, source, sourceMap);
  checkServerFunctions(source, this.resourcePath);

  const id = referenceId(this.rootContext, this.resourcePath);
  const module = this._module!;
  // If only client code imports the module, this is what brings it to the `rsc` layer.
  const rscCopy = module.layer ? alsoBuildIn('rsc', this) : '';
  const done = this.async();

  exportNames(this, source)
    .then((names) => {
      if (module.layer !== 'rsc')
        return done(null, toServerReferences(id, names, callServerFile) + rscCopy);
      module.buildInfo!.serverFunctions = names; // For the manifest.
      done(null, source + registerExports(id, this.resourcePath) + rscCopy, sourceMap);
    })
    .catch(done);
};

/** Tags each export, so that React sends a reference when it is passed to a Client Component. */
function registerExports(id: string, file: string): string {
  return `
    import { registerServerReference as $register } from 'react-server-dom-webpack/server';
    import * as $exports from ${JSON.stringify(`./${path.basename(file)}`)};
    for (const [name, value] of Object.entries($exports)) {
      if (typeof value !== 'function') throw new Error(name + ${JSON.stringify(` in ${id} must be an async function.`)});
      $register(value, ${JSON.stringify(id)}, name);
    }`;
}

export default loader;
