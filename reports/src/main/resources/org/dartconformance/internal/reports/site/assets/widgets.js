// The parts that several pages show.
/* global h, address, show, readSuite */
/* exported suite, isFailing, prose, outcome, caseTable, columnHead, flagTag, statusTag, ruleLine,
   crumbs, featureLink, copyButton, choice, notFound, webLink, bugLink, linkedProse, playgroundLink */
'use strict';

const suite = readSuite();

const OUTCOME_WORDS = new Map([
  ['pass', '✓ pass'],
  ['accepted', '✓ accepted'],
  ['fail', '✗ fail'],
  ['known', '✗ known fail'],
  ['disputed', '≠ differs'],
  ['crash', '✗ crash'],
  ['timeout', '✗ timeout'],
  ['unsupported', '– unsupported'],
  ['', '· not run'],
]);

function isFailing(name) {
  return !['pass', 'accepted', 'disputed', 'unsupported', ''].includes(name);
}

function outcome(name) {
  const style = isFailing(name) ? '.failing' : name === 'pass' ? '.pass' : '';
  return h(`span.outcome${style}`, OUTCOME_WORDS.get(name));
}

/** A sentence of the suite, in which backticks mark code. */
function prose(text) {
  return text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? h('code', part) : part));
}

/** A results file may come from anywhere, so any address but a web page's stays text. */
function webLink(url, text = url) {
  return /^https?:\/\/\S+$/.test(url) ? h('a', {href: url, rel: 'noreferrer'}, text, '\u00a0↗') : h('span', url);
}

/** A report named as in `dart-lang/sdk#61953`. */
function bugLink(bug) {
  const [, repository, number] = bug.match(/^([a-z\d][a-z\d-]*\/(?!\.\.?#)[\w.-]+)#(\d+)$/i) ?? [];
  return number ? webLink(`https://github.com/${repository}/issues/${number}`, bug) : h('span', bug);
}

/** As `prose`, with the web addresses and bug reports outside code as links. */
function linkedProse(text) {
  const link = (word) => (word.startsWith('http') && word.includes('://') ? webLink(word) : bugLink(word));
  return prose(text).map((part) => (typeof part === 'string'
    ? part.split(/(https?:\/\/[^\s<>]*[\w/]|(?<![\w./-])[\w-]+\/[\w.-]+#\d+)/).map((word, i) => (i % 2 ? link(word) : word))
    : part));
}

function columnHead(column) {
  return [
    h('b', h('a', {href: address('implementation', {name: column.label})}, column.label)),
    h('small.muted', `${column.version} · level:\u00a0${column.level}`),
    column.noEvidence && h('span.tag', {title: column.noEvidence.meaning}, column.noEvidence.label),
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
          row.disputed && [' ', h('span.tag.warn', 'disputed')],
          h('small', row.id),
          row.bugs.length > 0 && h('span.inline.bugs', row.bugs.map(bugLink))),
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
  return [
    h('a', {href}, rule.name), ' ',
    rule.ours && h('span.tag', 'this suite’s choice'),
    h('div', prose(rule.text), rule.url && [' ', webLink(rule.url, 'upstream')]),
  ];
}

function featureLink(id) {
  return h('a', {href: address('feature', {id})}, suite.features.get(id)?.title ?? id);
}

/** Opens `{case: ID}` or `{flag: FLAG}`. */
function playgroundLink(parameters, text = 'Open in the playground') {
  return h('a.try', {href: address('playground', parameters)}, text);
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
