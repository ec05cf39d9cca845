// case.html?id=ID
/* global h, query, address, show, detailsOf, suite, isFailing, prose, outcome, columnHead, flagTag,
   ruleLine, crumbs, featureLink, copyButton, notFound, program, expectation, observation, outputDiff,
   linkedProse, webLink, bugLink, playgroundLink */
'use strict';

function verdictDetails(cell) {
  // The listing shows the diagnostics already, unless they are of another version of it.
  const observed = cell.outdated ? cell.observed : {...cell.observed, diagnostics: []};
  return [
    cell.outdated && h('p.notice', 'This result is of another version of the case.'),
    cell.known && cell.outcome !== 'unsupported' && h('p.notice', h('b', 'Known: '), linkedProse(cell.known)),
    cell.flaky && h('p.notice', h('b', 'Flaky: '), `repeats gave ${cell.flaky.join(', ')}.`),
    (cell.mismatches ?? []).map(({type, message}) => h('p', h('b', type), message && ` – ${message}`)),
    cell.diff && outputDiff(cell.diff, 'expected', 'actual'),
    isFailing(cell.outcome) && observed && observation(observed, Boolean(cell.diff)),
  ];
}

function verdict(cell, accepted) {
  return h('div.inline',
      accepted ? [outcome('accepted'), h('span.muted', 'It found no error, which is all that its level is asked.')] : outcome(cell.outcome),
      cell.outcome === 'unsupported' && h('span.muted', linkedProse(cell.known ?? cell.observed?.detail ?? '')),
      cell.kindUnchecked && h('span.tag.warn', 'matched by place; kind unchecked'),
      cell.twin && h('span.tag', 'twin: ', outcome(cell.twin.outcome)));
}

function result(column, cell, accepted) {
  const twin = cell?.twin && (isFailing(cell.twin.outcome) || cell.twin.outdated) && cell.twin;
  return h('li.result', h('div', columnHead(column)), h('div.stack', !cell ? outcome('') : [
    verdict(cell, accepted),
    cell.unexpected && h('p.notice.bad', h('b', 'Fails the gate: '), cell.unexpected),
    verdictDetails(cell),
    twin && [h('h3', 'The twin'), verdictDetails(twin)],
    h('div.command', h('code', cell.rerun), copyButton('Copy', cell.rerun)),
  ]));
}

/** Diagnostics of another version of the program would point at the wrong lines. */
function reported(cells) {
  return cells.flatMap((cell, i) => (!cell || cell.outdated ? [] : cell.observed?.diagnostics ?? [])
      .map((diagnostic) => ({...diagnostic, by: suite.columns[i].label, passes: cell.outcome === 'pass'})));
}

function aboutCase(row, testCase) {
  const variants = suite.cases.filter((other) => other.base === row.base);
  return h('div.stack',
      h('div.card.padded.stack', h('h2', 'Expected'), expectation(testCase.expect)),
      row.rules.length > 0 && h('div.card.padded.stack',
          h('h2', row.rules.length > 1 ? 'Rules' : 'Rule'),
          row.rules.map((id) => h('div', ruleLine(id))),
          testCase.control && h('p.muted', 'A control: ', prose(testCase.control))),
      row.bugs.length > 0 && h('div.card.padded.stack', {id: 'bugs'},
          h('h2', 'Real bugs that it would catch'), h('ul.plain', row.bugs.map((bug) => h('li', bugLink(bug))))),
      variants.length > 1 && h('a.card.padded', {href: address('designs', {program: row.base})},
          `Compare this program under ${variants.length} designs →`));
}

function twinSection({testCase, twin, cells}) {
  if (!twin) {
    return testCase?.noTwin && h('section', h('h2', 'No twin'), h('p.muted', prose(testCase.noTwin)));
  }
  return h('section.abreast', {id: 'twin'},
      h('h2', 'Twin'),
      h('p.muted', 'The same program, desugared to the Dart that exists. It must give the same result.'),
      program(twin, [], reported(cells.map((cell) => cell?.twin))));
}

async function showCase(row) {
  const details = await detailsOf(row);
  const {testCase, cells} = details;
  const evidence = suite.evidence.get(row.evidence);
  show(row.title,
      crumbs(h('a', {href: 'index.html'}, 'Overview'), featureLink(row.feature)),
      h('h1', prose(row.title)),
      h('div.inline',
          h('a', {href: address('case', {id: row.id})}, h('code', row.id)),
          copyButton('Copy link', new URL(address('case', {id: row.id}), location.href).href),
          testCase && playgroundLink({case: row.id}),
          row.needs.map(flagTag)),
      testCase?.disputed && h('section', {id: 'dispute'}, h('p.notice',
          h('b', 'Disputed, so it counts in no score: '), prose(testCase.disputed.text), ' ',
          webLink(testCase.disputed.url, 'The discussion'))),
      h('section', testCase
        ? h('div.split', program(testCase, testCase.expect.diagnostics, reported(cells)), aboutCase(row, testCase))
        : h('p.card.empty', 'The results files do not hold this case’s program.')),
      h('section',
          h('h2', 'Results'),
          h('p.muted', 'Evidence: ', h('b', {id: 'evidence'}, evidence.title), `. ${evidence.meaning}`),
          h('ul.card.rows', suite.columns.map((column, i) => result(column, cells[i], row.outcomes[i] === 'accepted')))),
      twinSection(details),
      testCase && h('section', h('p.muted', 'Defined at ', h('code', `${testCase.file}:${testCase.line}`))));
}

const askedCase = suite.cases.find(({id}) => id === query.get('id'));
if (askedCase) {
  showCase(askedCase);
} else {
  notFound('case', query.get('id'));
}
