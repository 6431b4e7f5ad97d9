// No parser is installed yet, so names are found by pattern. A name found in error costs little:
// the learner's file is then kept whole.

const KEYWORDS = new Set(
  `as async await boolean break case catch class const continue default delete do else export extends
  false finally for from function if import in instanceof interface let never new null number of
  return satisfies string switch this throw true try type typeof unknown var void while yield
  document history location window`.split(/\s+/),
);
const COMMENTS_AND_STRINGS = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g;
const PROPERTIES_AND_TAGS = /(?<!\.\.)\.[\w$]+|<\/?[a-z]\w*(?=[\s>])/g;
const DECLARATION =
  /\b(?:const|let|var|class|type|interface|function\s*\*?)\s+([\w$]+|\{[^}]*\}|\[[^\]]*\])/g;

/**
 * @param {string} code
 * @returns {Set<string>} Every word that may name a variable, a function or a type.
 */
export function wordsIn(code) {
  return new Set(code.match(/[A-Za-z_$][\w$]*/g));
}

/**
 * @param {string} code
 * @returns {Set<string>} Its words, but for comments, strings, properties and the language's own.
 */
export function namesIn(code) {
  const bare = code.replace(COMMENTS_AND_STRINGS, ' ').replace(PROPERTIES_AND_TAGS, ' ');
  return new Set([...wordsIn(bare)].filter((word) => !KEYWORDS.has(word) && !(word in globalThis)));
}

/**
 * @param {string} code
 * @returns {Set<string>}
 */
export function namesDeclaredIn(code) {
  const declarations = [...code.replace(COMMENTS_AND_STRINGS, ' ').matchAll(DECLARATION)];
  return namesIn(declarations.map(([, names]) => names).join(' '));
}
