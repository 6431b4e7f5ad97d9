import type { Expression, Node } from 'typescript';
import { loadTypeScript } from './typescript';

/** A string in a source file that names another file or a package. */
export interface Reference {
  request: string;
  /** Where the text between the quotes begins. */
  start: number;
}

/** Imports and re-exports of every kind, and `new URL('./file', import.meta.url)`. */
export function findReferences(source: string, file: string): Reference[] {
  const ts = loadTypeScript();
  const references: Reference[] = [];
  function visit(node: Node): void {
    const request = requestOf(node);
    if (request && ts.isStringLiteral(request))
      references.push({ request: request.text, start: request.getStart() + 1 });
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  return references;
}

function requestOf(node: Node): Expression | undefined {
  const ts = loadTypeScript();
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  const isFileUrl =
    ts.isNewExpression(node) && node.arguments?.[1]?.getText() === 'import.meta.url';
  return isFileUrl ? node.arguments?.[0] : undefined;
}
