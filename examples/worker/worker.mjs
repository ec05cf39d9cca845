// A worker for a parser written in JavaScript; see docs/protocol.md. Import your own in place of this one.
import {findErrors} from './toy-parser.mjs';

function send(message) {
  process.stdout.write(`${JSON.stringify(message)}\n`);
}

function answer({id, files}) {
  try {
    const diagnostics = Object.entries(files).flatMap(([file, text]) =>
      findErrors(text).map(({line, column, message}) => ({file, line, column, kind: 'syntax', message})));
    return {type: 'analysed', id, diagnostics};
  } catch (error) {
    // The worker then stays warm for the next program.
    return {type: 'crashed', id, detail: String(error?.stack ?? error)};
  }
}

function handle(request) {
  if (request.type === 'hello') {
    send({type: 'hello', protocol: 1, name: 'js-worker', version: '1.0', level: 'parse', flags: []});
  } else if (request.type === 'batch') {
    request.programs.forEach((program) => send(answer(program)));
  }
}

// Only \n ends a message. A program may hold other line separators, such as U+2028.
let pending = '';
for await (const chunk of process.stdin.setEncoding('utf8')) {
  const lines = (pending + chunk).split('\n');
  pending = lines.pop();
  lines.forEach((line) => handle(JSON.parse(line)));
}
