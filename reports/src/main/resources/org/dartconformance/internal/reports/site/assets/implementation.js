// implementation.html?name=NAME: one run's scores, its failures by cause, and its restarts
/* global h, query, address, show, count, groupBy, load, suite, prose, linkedProse, crumbs, featureLink, notFound,
   SCOPES, hasCases, scoreCell */
'use strict';

const CASES_UNFOLDED = 3;
const MOST_CASES_LISTED = 200;
const MOST_CAUSES_LISTED = 200;
const TWIN = '#twin';

const LEVELS = new Map([
  ['parse', 'It is judged on syntax alone, so a program with any other error counts as valid.'],
  ['check', 'It is judged on compile-time errors, and runs no program.'],
  ['run', 'It is judged on compile-time errors and on what programs do.'],
]);

const CAUSE_KINDS = new Map([
  ['unexpected', ['Unexpected', 'No expectation file foresees these. They are grouped by symptom, which may have several causes.']],
  ['newly-unsupported', ['Unexpectedly unsupported', 'These were not judged, and fail the gate until the expectation file lists them.']],
  ['unexplained', ['Known, but not yet explained', 'The expectation file lists them with no reason, so they are grouped by symptom.']],
  ['known', ['Known failures', 'Grouped by the reason that the expectation file gives.']],
  ['disputed', ['Disputed', 'Upstream has not settled these cases, so they count in no score.']],
  ['unsupported', ['Unsupported', 'These were not judged.']],
]);

const rowsById = new Map(suite.cases.map((row) => [row.id, row]));

function caseItem(id) {
  const isTwin = id.endsWith(TWIN);
  const owner = isTwin ? id.slice(0, -TWIN.length) : id;
  return h('li',
      h('a', {href: address('case', {id: owner})}, prose(rowsById.get(owner)?.title ?? owner)),
      isTwin && [' ', h('span.tag', 'twin')], ' ', h('small.muted', id));
}

function causeItem({kind, text, ids}) {
  const unfolded = kind.endsWith('unsupported') ? 0 : CASES_UNFOLDED;
  const folded = ids.slice(unfolded, MOST_CASES_LISTED);
  const list = (some) => some.length > 0 && h('ul.plain', some.map(caseItem));
  return h('li.cause',
      h(['unexpected', 'newly-unsupported'].includes(kind) ? 'span.tag.bad' : 'span.tag', count(ids.length, 'case')),
      h('div.stack',
          h('h3', linkedProse(text)),
          list(ids.slice(0, unfolded)),
          folded.length > 0 && h('details',
              h('summary', unfolded ? count(ids.length - unfolded, 'more case') : 'Show the cases'),
              list(folded),
              ids.length > MOST_CASES_LISTED && h('p.muted', `The first ${MOST_CASES_LISTED} are listed.`))));
}

function causeSection([kind, causes]) {
  const [title, meaning] = CAUSE_KINDS.get(kind);
  const left = causes.length - MOST_CAUSES_LISTED;
  return h('section', {id: kind}, h('h2', title), h('p.muted', meaning),
      h('ul.card.rows', causes.slice(0, MOST_CAUSES_LISTED).map(causeItem),
          left > 0 && h('li.muted', `And ${count(left, 'smaller group')}.`)));
}

function restartItem({count: times, reason, exitCode, stderr, explained}) {
  return h('li.cause', h('span.tag.warn', count(times, 'restart')), h('div.stack',
      h('h3', reason),
      h('p.muted', exitCode === undefined ? 'The harness ended the process. ' : `Exit code ${exitCode}. `,
          explained ? 'A case was given the crash or timeout.' : 'No case’s verdict shows this.'),
      stderr && h('div', h('div.label', 'Standard error'), h('pre.output', stderr))));
}

function scoresByFeature(column) {
  const scopes = SCOPES.filter(([scope]) => hasCases(column.total[scope]));
  const cells = (score, feature) => scopes.map(([scope, title]) => scoreCell(title, column, score[scope], {feature, scope}));
  return h('div.card.scroll', h('table.matrix.scores.single',
      h('thead', h('tr', h('th', {scope: 'col'}, 'Feature'), scopes.map(([, title]) => h('th', {scope: 'col'}, title)))),
      h('tbody',
          h('tr.total', h('th', {scope: 'row'}, 'All features'), cells(column.total)),
          [...suite.features.keys()].map((id, i) => scopes.some(([scope]) => hasCases(column.scores[i][scope]))
            && h('tr', h('th', {scope: 'row'}, featureLink(id)), cells(column.scores[i], id))))));
}

async function showImplementation(column, position) {
  const {started, badge, unexpected, faults = [], restarts = [], causes = []} = await load(`data/run-${position}.js`);
  const byKind = groupBy(causes, (cause) => cause.kind);
  const unsupported = byKind.get('unsupported');
  byKind.delete('unsupported');
  show(column.label,
      crumbs(h('a', {href: 'index.html'}, 'Overview')),
      h('div.lead', h('h1', column.label), h('img.badge', {src: badge, alt: `Badge of ${column.label}`, height: 20})),
      h('p.muted', `${column.version} · ${started} · level ${column.level}. ${LEVELS.get(column.level)} `,
          unexpected > 0 ? h('b.bad', `✗\u00a0${unexpected}\u00a0unexpected.`) : 'Nothing is unexpected.'),
      [column.noEvidence ?? [], column.marks].flat().map(({label, meaning}) => h('p.notice', h('b', `${label}: `), meaning)),
      faults.map((fault) => h('p.notice.bad', fault)),
      restarts.length > 0 && h('section', {id: 'restarts'}, h('h2', 'Restarts'), h('ul.card.rows', restarts.map(restartItem))),
      byKind.size > 0 ? [...byKind].map(causeSection) : h('section', h('p.card.empty', 'No case that ran has failed.')),
      h('section', {id: 'scores'}, h('h2', 'Scores'), scoresByFeature(column)),
      unsupported && causeSection(['unsupported', unsupported]));
}

const askedPosition = suite.columns.findIndex(({label}) => label === query.get('name'));
if (askedPosition >= 0) {
  showImplementation(suite.columns[askedPosition], askedPosition);
} else {
  notFound('implementation', query.get('name'));
}
