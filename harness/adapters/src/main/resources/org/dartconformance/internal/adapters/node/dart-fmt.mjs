// The analyzer's parser, reached by formatting each file. The argument is the package's folder.
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {Unsupported, serve, versionIn} from './serve.mjs';

const folder = process.argv[2];
const {format} = await import(pathToFileURL(join(folder, 'dart_fmt_node.js')));

// Quoted source starts with a line number and a bar, so it cannot pass for one of these.
const ERROR = /^line (\d+), column (\d+) of file\.dart: (.*)$/gm;
const CUT = /^\(\d+ more errors\.\.\.\)$/m;

function parse(text) {
  try {
    format(text, 'file.dart', {language_version: '3.10.0'});
    return [];
  } catch (failure) {
    const account = String(failure.message);
    if (!account.startsWith('Could not format because the source could not be parsed')) {
      throw failure;
    }
    if (CUT.test(account)) {
      throw new Unsupported('the formatter shows only the first ten errors of a file');
    }
    const errors = [...account.matchAll(ERROR)].map(
        ([, line, column, message]) => ({line: Number(line), column: Number(column), message}));
    if (errors.length === 0) {
      throw failure;
    }
    return errors;
  }
}

await serve({name: 'dart-fmt', version: versionIn(folder), flags: ['dot-shorthands', 'extension-types']}, parse);
