// feature.html?id=ID, with #rule-NAME for one rule
/* global h, query, address, show, count, groupBy, suite, prose, caseTable, columnHead, flagTag,
   statusTag, crumbs, notFound, webLink, SCOPES, hasCases, scoreCell */
'use strict';

function scoreTable(feature) {
  const position = [...suite.features.keys()].indexOf(feature.id);
  const rows = SCOPES
      .filter(([scope]) => suite.columns.some((column) => hasCases(column.scores[position][scope])))
      .map(([scope, title]) => h('tr', h('th', {scope: 'row'}, title), suite.columns.map(
          (column) => scoreCell(column.label, column, column.scores[position][scope], {feature: feature.id, scope}))));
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
              rule.ours && h('span.tag', 'this suite’s choice, not upstream’s'),
              rule.url && h('small', webLink(rule.url, 'upstream'))),
          h('p', prose(rule.text)),
          rows.length === 0 && h('p.muted', 'These runs hold none of its cases.')),
      rows.length > 0 && caseTable(rows));
}

function showFeature(feature) {
  const byRule = groupBy(suite.cases, (row) => row.rules);
  const own = new Set(feature.rules.map((rule) => `${feature.id}/${rule.id}`));
  const others = suite.cases.filter((row) => row.feature === feature.id && !row.rules.some((id) => own.has(id)));
  const links = feature.links.map(({title, url}) => h('li', webLink(url, title)));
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
