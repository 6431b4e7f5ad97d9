// All that the rest of the server may ask of the `rsc` layer.
export { runAction } from '@solutions/06-server-actions/stack/run-action';
export { readServerFunctions } from '@solutions/06-server-actions/stack/server-functions';
export { renderView } from './render-view';
export { reportError } from './report-error';
