// feature.html?id=ID, with #rule-NAME for one rule
/* global h, query, address, show, count, groupBy, suite, prose, caseTable, columnHead, flagTag,
   statusTag, crumbs, notFound */
'use strict';

const TALLY_PARTS = [['pass', 'pass'], ['fail', 'failing'], ['unsupported', 'unsupported'], ['notRun', 'not run']];

function totalOf(tally) {
  return TALLY_PARTS.reduce((sum, [part]) => sum + tally[part], 0);
}

function tallyLink(tally, filters) {
  const parts = TALLY_PARTS.filter(([part]) => tally[part] > 0);
  const untried = parts.filter(([part]) => !['pass', 'fail'].includes(part))
      .map(([part, word]) => `${tally[part]} ${word}`);
  return h('a.tally', {href: address('cases', {...filters, failing: tally.fail > 0 && '1'})},
      h('span.fraction', `${tally.pass}/${totalOf(tally)}`),
      h('small.muted', tally.fail > 0 && h('b.bad', `${tally.fail} failing `), h('span', untried.join(', '))),
      h('span.bar', {'aria-hidden': 'true'},
          parts.map(([part]) => h(`i.part.${part}`, {style: `flex:${tally[part]}`}))));
}

function scoreTable(feature) {
  const position = [...suite.features.keys()].indexOf(feature.id);
  const rows = [['shipped', 'Shipped language'], ['proposed', 'Proposals and alternatives']]
      .filter(([scope]) => suite.columns.some((column) => totalOf(column.scores[position][scope]) > 0))
      .map(([scope, title]) => h('tr', h('th', {scope: 'row'}, title), suite.columns.map(
          (column) => h('td', {'data-label': column.label},
              tallyLink(column.scores[position][scope], {feature: feature.id, scope, impl: column.label})))));
  const head = h('tr',
      h('th', {scope: 'col'}, 'Scores'),
      suite.columns.map((column) => h('th', {scope: 'col'}, columnHead(column))));
  return h('div.card.scroll', h('table.matrix.scores', h('thead', head), h('tbody', rows)));
}

function statusCard(feature) {
  const unflagged = feature.rules.filter((rule) => !rule.flag).length;
  return h('ul.card.rows',
      unflagged > 0 && h('li', h('b', 'Today’s Dart '), statusTag({status: 'shipped'}),
          h('p.muted', `${count(unflagged, 'rule')} without a flag.`)),
      feature.flags.map((flag) => h('li',
          h('b', flag.status === 'shipped' ? flag.id : h('a', {href: address('designs', {flag: flag.id})}, flag.id)),
          ' ', statusTag(flag), h('p.muted', prose(flag.summary)))));
}

function ruleCard(rule, rows) {
  return h('article.card.rule', {id: `rule-${rule.id}`},
      h('header',
          h('div.inline',
              h('h3', h('a', {href: `#rule-${encodeURIComponent(rule.id)}`}, rule.id)),
              rule.flag && flagTag(rule.flag),
              rule.ours && h('span.tag', 'this suite’s choice, not upstream’s')),
          h('p', prose(rule.text)),
          rows.length === 0 && h('p.muted', 'These runs hold none of its cases.')),
      rows.length > 0 && caseTable(rows));
}

function showFeature(feature) {
  const byRule = groupBy(suite.cases, (row) => row.rules);
  const own = new Set(feature.rules.map((rule) => `${feature.id}/${rule.id}`));
  const others = suite.cases.filter((row) => row.feature === feature.id && !row.rules.some((id) => own.has(id)));
  const links = feature.links.map(({title, url}) => h('li', h('a', {href: url, rel: 'noreferrer'}, title, ' ↗')));
  show(feature.title,
      crumbs(h('a', {href: 'index.html'}, 'Overview')),
      h('h1', feature.title),
      h('div.split.even',
          h('div.stack', h('p', prose(feature.summary)),
              links.length > 0 && h('div', h('div.label', 'Upstream'), h('ul.plain', links))),
          (feature.rules.length > 0 || feature.flags.length > 0) && statusCard(feature)),
      h('section', scoreTable(feature)),
      feature.rules.length > 0 && h('section', h('h2', 'Rules'), h('div.stack',
          feature.rules.map((rule) => ruleCard(rule, byRule.get(`${feature.id}/${rule.id}`) ?? [])))),
      others.length > 0 && h('section',
          h('h2', feature.rules.length > 0 ? 'Other cases' : 'Cases'), h('div.card', caseTable(others))),
      feature.notModelled.length > 0 && h('section', h('h2', 'Not modelled'),
          h('ul.card.rows', feature.notModelled.map((text) => h('li', prose(text))))));
}

if (suite.features.has(query.get('id'))) {
  showFeature(suite.features.get(query.get('id')));
} else {
  notFound('feature', query.get('id'));
}
