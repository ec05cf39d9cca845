// A tree-sitter grammar for Dart. The arguments are the folders of the grammar and of the runtime.
import {createRequire} from 'node:module';
import {serve, versionIn} from './serve.mjs';

const [grammar, runtime] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const Parser = require(runtime);
const parser = new Parser();
parser.setLanguage(require(grammar));

/** The innermost nodes that recovery skipped or made up, which lie closest to the fault. */
function faultsIn(node) {
  if (!node.hasError && !node.isError) {
    return [];
  }
  const inner = node.children.flatMap(faultsIn);
  return inner.length > 0 ? inner : [node];
}

function parse(text) {
  // The binding's buffer, in UTF-16 units, must hold the whole text.
  const tree = parser.parse(text, null, {bufferSize: text.length + 1024});
  return faultsIn(tree.rootNode).map((node) => ({
    line: node.startPosition.row + 1,
    column: node.startPosition.column + 1,
    message: node.isMissing ? `missing ${node.type}` : `unexpected ${node.text.split('\n')[0]}`,
  }));
}

await serve({name: 'tree-sitter', version: versionIn(grammar), flags: ['extension-types']}, parse);
