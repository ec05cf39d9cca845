// The worker's side of the line protocol, for a parser that takes one file at a time.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {createInterface} from 'node:readline';

/** Thrown by a parser that cannot give a whole answer for a file. */
export class Unsupported extends Error {}

export function versionIn(packageFolder) {
  return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version;
}

/** Serves until the input ends. `parse` gives a text's errors, each as {line, column, message}. */
export async function serve({name, version, flags}, parse) {
  for await (const line of createInterface({input: process.stdin})) {
    const request = JSON.parse(line);
    if (request.type === 'hello') {
      await send({type: 'hello', protocol: 1, name, version, level: 'parse', flags});
    } else {
      for (const {id, files} of request.programs) {
        await send({id, ...answer(files, parse)});
      }
    }
  }
}

function answer(files, parse) {
  try {
    const diagnostics = Object.entries(files).flatMap(
        ([file, text]) => parse(text).map((error) => ({file, kind: 'syntax', ...error})));
    return {type: 'analysed', diagnostics};
  } catch (error) {
    return {type: error instanceof Unsupported ? 'unsupported' : 'crashed', detail: String(error.message ?? error)};
  }
}

function send(message) {
  return new Promise((resolve) => process.stdout.write(`${JSON.stringify(message)}\n`, resolve));
}
