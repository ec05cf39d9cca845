// Runs the output of dart2js, which expects a browser's `self`, and ends as the Dart VM would.
'use strict';

const {readFileSync} = require('node:fs');
const {runInThisContext} = require('node:vm');

globalThis.self = globalThis;
// Without this, microtasks become timers and lose their precedence over real ones.
globalThis.scheduleImmediate = (callback) => queueMicrotask(callback);

let ended = false;
globalThis.dartPrint = (line) => ended || process.stdout.write(`${line}\n`);
process.on('uncaughtException', (error) => {
  if (!ended) {
    ended = true;
    // A pipe may take its time, so the process ends only once both have been written.
    process.stdout.write('', () => process.stderr.write(
        `Unhandled exception:\n${error?.message ?? error}\n`, () => process.exit(255)));
  }
});

runInThisContext(readFileSync(process.argv[2], 'utf8'), {filename: process.argv[2]});
