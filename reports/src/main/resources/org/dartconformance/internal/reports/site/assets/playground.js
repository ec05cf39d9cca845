// playground.html#code=BASE64URL&flags=a,b, playground.html?case=ID and playground.html?flag=FLAG
/* global h, query, show, suite, detailsOf, MAIN, LONGEST_LINK, BrokenLink, readLink, writeLink, caseFile, Editor,
   FlagSwitches, worker, referenceFlags, isDecided, resultsDiffer, resultCard, changedUses, meaningsAt */
'use strict';

const TYPING_PAUSE_MILLIS = 350;

const EXAMPLE = {
  flags: ['extension-wins'],
  files: [[MAIN, `class Lamp {
  String get state => 'from the class';
}

extension Dimmer on Lamp {
  String get state => 'from the extension';
}

void main() {
  print('The state comes');
  print(Lamp().state);
}
`]],
};

const editor = new Editor();
const switches = new FlagSwitches();
const linkNotice = h('div', {role: 'alert'});
const copied = h('div.stack.copied', {role: 'status'});
const pointer = h('dl.pointer', {id: 'pointer'});
const comparison = h('p', {id: 'comparison', role: 'status'});
const results = h('div.results', {id: 'results'}, h('output.output', {id: 'output'}));

/** Today's Dart and, if a design is on, the chosen designs. The last has all the chosen flags. */
let sides = [];
let pointedAt = [MAIN, 0];
let typingTimer;
let evaluation = Promise.resolve();

const currentProgram = () => ({files: editor.files, flags: switches.chosen});

function drawPointer() {
  const meanings = sides.map((side) => meaningsAt(side.check, ...pointedAt));
  pointer.replaceChildren(...(meanings.flat().length === 0
    ? [h('dd.muted.hint', 'Point at a name, or put the cursor on it, to see what it resolves to.')]
    : sides.flatMap((side, i) => [h('dt', side.label), h('dd', meanings[i].length > 0 ? meanings[i] : 'nothing')])));
}

function comparisonWords() {
  const [today, designs] = sides.map((side) => side.result);
  if (!designs) {
    return h('span.muted', 'Switch a design on to see its result beside today’s.');
  } else if (!isDecided(today) || !isDecided(designs)) {
    return h('span.muted', 'The results can be compared once both are known.');
  }
  return resultsDiffer(today, designs) ? h('b.differ', '≠ The designs change the result.') : h('span', '= The result is the same.');
}

function drawResults() {
  results.setAttribute('aria-busy', sides.some((side) => side.result.status === 'running'));
  results.replaceChildren(...sides.map((side, i) => resultCard(side, sides[1 - i]?.result, (place) => editor.goTo(place))));
  comparison.replaceChildren(comparisonWords());
}

function sidesFor(flags, shipped) {
  const designs = flags.filter((id) => !shipped.includes(id));
  const all = [{label: 'Today', title: 'Today’s Dart', flags: shipped}];
  if (designs.length > 0) {
    all.push({label: 'Designs', title: `With ${designs.join(' + ')}`, flags});
  }
  return all.map((side) => ({...side, isChosen: side === all.at(-1), check: {}, result: {status: 'running'}}));
}

/** Checks before it runs, so that an endless loop does not hold back the marks. Gives up once `sides` is replaced. */
async function checkAndRun(own, files) {
  const chosenFirst = [...own].reverse();
  for (const side of chosenFirst) {
    side.check = await worker.ask('check', files, side.flags);
    if (own !== sides) {
      return;
    }
  }
  editor.mark(own.at(-1).check.diagnostics ?? [], changedUses(own[0].check, own.at(-1).check));
  drawPointer();
  for (const side of chosenFirst) {
    side.result = side.check.status ? side.check : await worker.ask('run', files, side.flags);
    if (own !== sides) {
      return;
    }
    drawResults();
  }
}

function evaluate() {
  clearTimeout(typingTimer);
  typingTimer = undefined;
  sides = sidesFor(switches.chosen, switches.shipped);
  drawResults();
  evaluation = checkAndRun(sides, editor.files);
}

/** The address follows the program, so that a reload loses nothing. */
function evaluateEdit() {
  const fragment = writeLink(currentProgram());
  history.replaceState(null, '', `playground.html${fragment.length <= LONGEST_LINK ? fragment : ''}`);
  linkNotice.replaceChildren();
  copied.replaceChildren();
  evaluate();
}

function evaluateAfterPause() {
  clearTimeout(typingTimer);
  results.setAttribute('aria-busy', true);
  typingTimer = setTimeout(evaluateEdit, TYPING_PAUSE_MILLIS);
}

/** Shows the text as well, since a browser may refuse the clipboard. */
async function copy(name, text) {
  const done = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  const field = h('textarea', {'id': 'copied', 'readonly': '', 'aria-label': name, 'rows': Math.min(8, text.split('\n').length + 1)});
  field.value = text;
  copied.replaceChildren(h('small.muted', done ? `${name} is on the clipboard.` : `${name}, to copy from here:`), field);
}

function copyLink() {
  const fragment = writeLink(currentProgram());
  if (fragment.length > LONGEST_LINK) {
    copied.replaceChildren(h('p.notice', 'This program is too long for a link. Use “Copy as case”.'));
  } else {
    copy('The link', new URL(`playground.html${fragment}`, location.href).href);
  }
}

async function copyCase() {
  if (typingTimer !== undefined) {
    evaluateEdit();
  }
  await evaluation;
  const result = sides.at(-1)?.result;
  if (isDecided(result)) {
    copy('The case', caseFile(currentProgram(), result));
  } else {
    copied.replaceChildren(h('p.notice', 'A case needs a result, and this program has none.'));
  }
}

async function programOfCase(row) {
  const {testCase} = await detailsOf(row);
  if (!testCase) {
    throw new BrokenLink(`The results files do not hold the program of ${row.id}.`);
  }
  return {files: [[MAIN, testCase.source ?? ''], ...Object.entries(testCase.files)], flags: row.needs};
}

/** A design opens on a case that needs few other flags, if possible one that has a result without it too. */
async function programOfFlag(flag) {
  const [row] = suite.cases.filter(({needs}) => needs.includes(flag))
      .sort((a, b) => a.needs.length - b.needs.length || (b.under === flag) - (a.under === flag));
  return row ? programOfCase(row) : {...EXAMPLE, flags: [flag]};
}

async function askedProgram() {
  const linked = readLink(location.hash);
  if (linked) {
    return linked;
  } else if (query.has('case')) {
    const row = suite.cases.find(({id}) => id === query.get('case'));
    if (!row) {
      throw new BrokenLink(`This report has no case “${query.get('case')}”.`);
    }
    return programOfCase(row);
  }
  return query.has('flag') ? programOfFlag(query.get('flag')) : EXAMPLE;
}

function complain(text) {
  linkNotice.append(h('p.notice.bad', text));
}

/** Puts the address's program into the editor, and returns its flags. */
async function showAskedProgram() {
  linkNotice.replaceChildren();
  copied.replaceChildren();
  let program;
  try {
    program = await askedProgram();
  } catch (error) {
    if (!(error instanceof BrokenLink)) {
      throw error;
    }
    complain(`This link cannot be opened. ${error.message}`);
    program = {files: [[MAIN, 'void main() {\n}\n']], flags: []};
  }
  editor.files = program.files;
  return program.flags;
}

function evaluateWith(flags) {
  const unknown = switches.choose(flags);
  if (unknown.length > 0) {
    complain(`The link names a flag that this reference lacks, so the program runs without it: ${unknown.join(', ').slice(0, 200)}.`);
  }
  evaluate();
}

async function showPlayground() {
  show('Playground',
      h('div.inline.heading', h('h1', 'Playground'), h('div.inline',
          h('button.primary', {id: 'run', type: 'button', title: 'Ctrl+Enter', disabled: '', click: evaluateEdit}, 'Run'),
          h('button', {id: 'copy-link', type: 'button', disabled: '', click: copyLink}, 'Copy link'),
          h('button', {id: 'copy-case', type: 'button', disabled: '', click: copyCase}, 'Copy as case'))),
      h('p.muted', 'The reference runs your program in this page, as you type. It models a subset of Dart.'),
      linkNotice, copied,
      h('div.playground', h('div.stack', editor.element, comparison, results), switches.element));
  editor.element.append(pointer);
  comparison.append(h('span.muted', 'Starting the reference…'));
  editor.start({
    onChange: evaluateAfterPause,
    onRun: evaluateEdit,
    onPoint: (...place) => {
      pointedAt = place;
      drawPointer();
    },
  });
  // The program can be read while the reference starts, but an edit would cancel that start.
  editor.element.inert = true;
  const askedFlags = await showAskedProgram();
  const flags = await referenceFlags;
  if (flags.status) {
    complain(flags.detail);
    return;
  }
  switches.start(flags, evaluateEdit);
  editor.element.inert = false;
  evaluateWith(askedFlags);
  document.querySelectorAll('.heading button').forEach((button) => { button.disabled = false; });
  // The skip link changes the fragment too, and must not replace the program.
  addEventListener('hashchange', () => location.hash.includes('=') && showAskedProgram().then(evaluateWith));
}

showPlayground();
