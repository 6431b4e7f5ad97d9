/**
 * One name that a file imports.
 * @typedef {object} Binding
 * @property {string} local Empty for `import './file'`.
 * @property {string} imported The exported name, `default` or `*`.
 * @property {boolean} isType
 * @property {string} from The quoted module, with any attributes.
 */

const STATEMENT =
  /^import\s*(type\s+(?!from\b))?(?:([\w$]+)\s*,?\s*)??(?:\*\s*as\s+([\w$]+)\s+|\{([\w$\s,]*)\}\s*)?(?:from\s*)?(['"][^'"]+['"](?:\s*with\s*\{[^}]*\})?)\s*;?\s*$/;

/**
 * @param {string} statement
 * @returns {Binding[] | undefined} Undefined for anything but a plain import, such as one with a comment.
 */
export function parseImport(statement) {
  const [, type, main, namespace, named, source] = STATEMENT.exec(statement) ?? [];
  if (!source) return undefined;
  const from = source.replaceAll('"', "'").replace(/\s+/g, ' ').replace(', }', ' }');
  const isType = Boolean(type);

  /** @type {Binding[]} */
  const bindings = [];
  if (main) bindings.push({ local: main, imported: 'default', isType, from });
  if (namespace) bindings.push({ local: namespace, imported: '*', isType, from });
  for (const item of named?.split(',') ?? []) {
    const [, ownType, imported, local] =
      /^\s*(type\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?\s*$/.exec(item) ?? [];
    if (imported)
      bindings.push({ local: local ?? imported, imported, isType: isType || !!ownType, from });
    else if (item.trim()) return undefined;
  }
  return bindings.length > 0 ? bindings : [{ local: '', imported: '', isType, from }];
}

/**
 * @param {Binding[]} bindings Some of those of one statement.
 * @returns {string}
 */
export function printImport(bindings) {
  const areTypes = bindings.every(({ isType }) => isType);
  const clauses = [];
  const named = [];
  for (const { local, imported, isType } of bindings) {
    const name = imported === local ? local : `${imported} as ${local}`;
    if (imported === 'default' && bindings[0]?.local === local) clauses.push(local);
    else if (imported === '*') clauses.push(name);
    else named.push(isType && !areTypes ? `type ${name}` : name);
  }
  if (named.length > 0) clauses.push(`{ ${named.join(', ')} }`);
  return `import ${areTypes ? 'type ' : ''}${clauses.join(', ')} from ${bindings[0]?.from};`;
}

/**
 * @param {Binding[]} bindings
 * @param {Binding} binding
 * @returns {boolean}
 */
export function hasBinding(bindings, binding) {
  return bindings.some((each) => JSON.stringify(each) === JSON.stringify(binding));
}

/**
 * The imports of a file that is part the learner's and part the new starter's.
 * @param {{ old: Binding[], mine: Binding[], next: Binding[] }} sides
 * @param {Set<string>} used The names in that file's code.
 * @returns {Binding[] | { clash: string }} A clash is a name that the two sides take from different places.
 */
export function mergeImports({ old, mine, next }, used) {
  const wasTidiedAway = (/** @type {Binding} */ binding) =>
    hasBinding(old, binding) && !hasBinding(mine, binding) && !used.has(binding.local);
  const merged = next.filter((binding) => !wasTidiedAway(binding));

  for (const binding of mine.filter((each) => !hasBinding(next, each))) {
    const isGiven = hasBinding(old, binding);
    if (isGiven && !used.has(binding.local)) continue;
    const rival = merged.find(({ local }) => local !== '' && local === binding.local);
    if (!rival) {
      merged.push(binding);
      continue;
    }
    const isSameExport = rival.from === binding.from && rival.imported === binding.imported;
    if (!isSameExport && !isGiven && !hasBinding(old, rival)) return { clash: binding.local };
    // A value can stand in for a type. Otherwise the side that changed the import wins.
    const isMineBetter = isSameExport ? rival.isType : !isGiven;
    if (isMineBetter) merged[merged.indexOf(rival)] = binding;
  }
  return merged;
}
