// The parts that several pages show.
/* global h, address, show, readSuite */
/* exported suite, isFailing, prose, outcome, caseTable, columnHead, flagTag, statusTag, ruleLine,
   crumbs, featureLink, copyButton, choice, notFound */
'use strict';

const suite = readSuite();

const OUTCOME_WORDS = new Map([
  ['pass', '✓ pass'],
  ['fail', '✗ fail'],
  ['known', '✗ known fail'],
  ['crash', '✗ crash'],
  ['timeout', '✗ timeout'],
  ['unsupported', '– unsupported'],
  ['', '· not run'],
]);

function isFailing(name) {
  return !['pass', 'unsupported', ''].includes(name);
}

function outcome(name) {
  const style = isFailing(name) ? '.failing' : name === 'pass' ? '.pass' : '';
  return h(`span.outcome${style}`, OUTCOME_WORDS.get(name));
}

/** A sentence of the suite, in which backticks mark code. */
function prose(text) {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? h('code', part) : part));
}

function columnHead(column) {
  return [
    h('b', column.label),
    h('small.muted', `${column.version} · level:\u00a0${column.level}`),
    column.marks.map((mark) => h('span.tag.warn', {title: mark.meaning}, `⚠ ${mark.label}`)),
  ];
}

function caseTable(rows) {
  const head = h('tr',
      h('th', {scope: 'col'}, 'Case'),
      suite.columns.map((column) => h('th', {scope: 'col'}, columnHead(column))));
  const body = rows.map((row) => h('tr',
      h('th', {scope: 'row'},
          h('a', {href: address('case', {id: row.id})}, prose(row.title)),
          h('small', row.id)),
      row.outcomes.map((name, i) => h('td', {'data-label': suite.columns[i].label}, outcome(name)))));
  return h('div.scroll', h('table.matrix.outcomes', h('thead', head), h('tbody', body)));
}

function flagTag(id) {
  const flag = suite.flags.get(id);
  return flag && flag.status !== 'shipped'
    ? h('a.tag.info', {href: address('designs', {flag: id}), title: flag.summary}, id)
    : h('span.tag', id);
}

function statusTag(flag) {
  return flag.status === 'shipped'
    ? h('span.tag.good', flag.since ? `shipped in ${flag.since}` : 'shipped')
    : h('span.tag.warn', flag.status);
}

function ruleLine(id) {
  const rule = suite.rules.get(id);
  if (!rule) {
    return h('code', id);
  }
  const href = `${address('feature', {id: rule.feature.id})}#rule-${encodeURIComponent(rule.name)}`;
  return [h('a', {href}, rule.name), ' ', rule.ours && h('span.tag', 'this suite’s choice'), h('div', prose(rule.text))];
}

function featureLink(id) {
  return h('a', {href: address('feature', {id})}, suite.features.get(id)?.title ?? id);
}

function crumbs(...steps) {
  return h('nav.crumbs', {'aria-label': 'Breadcrumb'}, steps.map((step, i) => [i > 0 && ' / ', step]));
}

/** Absent where the browser has no clipboard, as on plain http. */
function copyButton(label, text) {
  const copy = ({target}) => {
    const say = (word) => {
      target.textContent = word;
      setTimeout(() => { target.textContent = label; }, 1500);
    };
    navigator.clipboard.writeText(text).then(() => say('Copied'), () => say('Not allowed'));
  };
  return navigator.clipboard && h('button', {type: 'button', 'aria-live': 'polite', click: copy}, label);
}

/** A menu of `[value, text]` pairs. A chosen value that it lacks is added, so that none acts unseen. */
function choice(name, label, options, chosen) {
  const all = options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]];
  return h('select', {name, 'aria-label': label},
      all.map(([value, text]) => h('option', {value, selected: value === chosen}, text)));
}

function notFound(noun, id) {
  show('Not found',
      h('h1', `No such ${noun}`),
      h('p', `This report has no ${noun} “${id ?? ''}”. `,
          h('a', {href: address('cases', {q: id?.split(/[/@]/)[1] ?? id})}, 'Search the cases'), '.'));
}
