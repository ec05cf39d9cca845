// Stands in for a real parser. It finds unbalanced brackets, and a `+` with no right operand.
// It knows nothing of nested comments, nor of quotes within an interpolation.

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const RAW_STRING = /\br(?:'''[^]*?'''|"""[^]*?"""|'.*?'|".*?")/;
const STRING = /'''(?:\\[^]|[^\\])*?'''|"""(?:\\[^]|[^\\])*?"""|'(?:\\.|[^\\\n])*?'|"(?:\\.|[^\\\n])*?"/;
const OTHER = /\+\+|#\+|\w+|\S/;
const TOKEN = new RegExp([`(${COMMENT.source})`, RAW_STRING.source, STRING.source, OTHER.source].join('|'), 'g');
const CLOSER_OF = new Map([['(', ')'], ['[', ']'], ['{', '}']]);
const CLOSERS = new Set(CLOSER_OF.values());

/** Lines and columns are counted from 1, and columns in UTF-16 units, as JavaScript's indexes are. */
function errorAt(text, offset, message) {
  const lines = text.slice(0, offset).split('\n');
  return {line: lines.length, column: lines.at(-1).length + 1, message};
}

/** The first error in a file, as a list of none or one. */
export function findErrors(text) {
  const awaited = [];
  let previous = '';
  for (const {0: token, 1: comment, index} of text.matchAll(TOKEN)) {
    if (comment) {
      continue;
    }
    if (previous === '+' && (token === ';' || CLOSERS.has(token))) {
      return [errorAt(text, index, 'Expected an operand.')];
    }
    if (CLOSER_OF.has(token)) {
      awaited.push(CLOSER_OF.get(token));
    } else if (CLOSERS.has(token) && awaited.pop() !== token) {
      return [errorAt(text, index, `Unexpected '${token}'.`)];
    }
    previous = token;
  }
  return awaited.slice(-1).map((closer) => errorAt(text, text.trimEnd().length, `Expected '${closer}'.`));
}
