import path from 'node:path';

/**
 * Imports point one way: tools → steps → earlier solutions → shared.
 * @param {string} importer A path from the root, with forward slashes.
 * @param {string} request
 * @returns {boolean}
 */
export function isAllowed(importer, request) {
  const target = request.startsWith('.')
    ? path.posix.join(path.posix.dirname(importer), request)
    : /^@((?:shared|solutions)\/.*)/.exec(request)?.[1];
  if (!target) return true;

  const [fromArea, fromStep = ''] = importer.split('/');
  const [toArea, toStep = ''] = target.split('/');
  if (toArea === 'shared') return true;
  if (fromArea === 'shared') return false;
  if (fromArea !== 'exercises' && fromArea !== 'solutions') return toArea !== 'exercises';
  // Its own files only by relative path: in the exercise, an alias would reach the solution's.
  if (toArea === fromArea && toStep === fromStep) return request.startsWith('.');
  return toArea === 'solutions' && toStep < fromStep;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  create(context) {
    const importer = path.relative(context.cwd, context.filename).replaceAll(path.sep, '/');
    return {
      /** @param {import('estree').Literal} node */
      ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source'(
        node,
      ) {
        if (isAllowed(importer, String(node.value))) return;
        context.report({
          node,
          message: 'Imports point one way: tools → steps → earlier solutions → shared.',
        });
      },
    };
  },
};
