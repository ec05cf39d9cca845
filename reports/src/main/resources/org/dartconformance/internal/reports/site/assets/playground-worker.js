// Runs the reference in a worker, so that no program can stop the page.
/* global referenceSource */
/* exported worker, referenceFlags */
'use strict';

/** The worker's own code. It is sent as text, so it can use nothing else of this file. */
function serveReference(reference) {
  // The first call loads the core library, which no program's time limit should pay for.
  const allFlags = reference.flags();
  reference.flags = () => allFlags;
  const explain = (error) => {
    const text = String(error?.message ?? error);
    // Browsers word a full stack in their own ways, and have no error class for it.
    if (/call stack|too much recursion|stack overflow/i.test(text)) {
      return {
        status: 'unsupported',
        detail: 'The program nests calls more deeply than the browser’s stack allows. ' +
            'On the JVM it goes deeper, and endless recursion ends in a StackOverflowError.',
      };
    }
    return {status: 'crash', detail: `A fault in the reference: ${text}`};
  };
  self.onmessage = ({data: {action, files, flags}}) => {
    self.postMessage({});
    try {
      self.postMessage({answer: reference[action](files.map(([path]) => path), files.map(([, text]) => text), flags)});
    } catch (error) {
      self.postMessage({answer: explain(error), spoiled: true});
    }
  };
}

/** Answers one request at a time. A worker that was stopped or has failed is replaced. */
class ReferenceWorker {
  // A page in a folder may not start a worker from a file, but may from text.
  #script = URL.createObjectURL(new Blob(
      [`(${serveReference})((function (exports) {\n`, referenceSource, '\nreturn exports;\n})({}));'], {type: 'text/javascript'}));
  #worker = null;
  #abandon = null;
  timeLimitSeconds = 10;

  /** `action` is `flags`, `check` or `run`, and `files` holds `[path, text]` pairs. */
  ask(action, files = [], flags = []) {
    this.stop();
    this.#worker ??= new Worker(this.#script);
    return new Promise((resolve) => {
      const seconds = this.timeLimitSeconds;
      let timer;
      const finish = (answer, spoiled) => {
        clearTimeout(timer);
        this.#abandon = null;
        if (spoiled) {
          this.#worker.onmessage = null;
          this.#worker.terminate();
          this.#worker = null;
        }
        resolve(answer);
      };
      const timeOut = () => finish({status: 'timeout', detail: `The program was stopped after ${seconds} seconds.`}, true);
      this.#abandon = () => finish({status: 'stopped', detail: 'The program was stopped.'}, true);
      this.#worker.onmessage = ({data}) => {
        // A message with no answer says that the work begins.
        if (data.answer) {
          finish(data.answer, data.spoiled);
        } else {
          timer = setTimeout(timeOut, seconds * 1000);
        }
      };
      this.#worker.onerror = (event) => {
        event.preventDefault();
        finish({status: 'crash', detail: `The reference could not start: ${event.message}`}, true);
      };
      this.#worker.postMessage({action, files, flags});
    });
  }

  /** Ends the request that is under way, if there is one. */
  stop() {
    this.#abandon?.();
  }
}

const worker = new ReferenceWorker();
const referenceFlags = worker.ask('flags');
