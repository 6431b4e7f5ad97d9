import { fileURLToPath } from 'node:url';
import type { LoaderDefinitionFunction } from 'webpack';
import { toClientReferences } from './client-references';
import { exportNames } from './export-names';
import { alsoBuildIn, referenceId } from './module-ids';
import { hasDirective, isCommonJs } from './parse-module';

export const clientLoader: string = fileURLToPath(import.meta.url);

/** In the `rsc` layer, swaps a client module for references to it. Elsewhere it is left alone. */
const loader: LoaderDefinitionFunction = function (source, sourceMap) {
  const file = this.resourcePath;
  const isClient = (): boolean =>
    hasDirective(source, 'use client', file) || /\.client\.[jt]sx$/.test(file);
  if (this._module?.layer !== 'rsc' || !isClient()) return this.callback(null, source, sourceMap);

  this._module.buildInfo!.isClientModule = true; // For the manifest.
  const id = referenceId(this.rootContext, file);
  const withSsrCopy = (code: string): string => code + alsoBuildIn('ssr', this);

  // A CommonJS module's exports are known only when it runs, so React's proxy answers to any name.
  if (file.includes('node_modules') && isCommonJs(source)) {
    const proxy = `require('react-server-dom-webpack/server').createClientModuleProxy`;
    return withSsrCopy(`module.exports = ${proxy}(${JSON.stringify(id)});`);
  }
  return exportNames(this, source).then((names) => withSsrCopy(toClientReferences(id, names)));
};

export default loader;
