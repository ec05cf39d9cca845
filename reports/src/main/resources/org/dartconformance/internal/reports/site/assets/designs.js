// designs.html, designs.html?flag=FLAG and designs.html?program=ID
/* global h, query, address, show, count, groupBy, detailsOf, suite, prose, outcome, caseTable, statusTag,
   ruleLine, crumbs, featureLink, notFound, program, expectation, whatIfTags, whatIfSection, playgroundLink */
'use strict';

const PROGRAMS_UNFOLDED = 3;

/** The variants of each program that has more than one design, by its base id. */
const comparisons = new Map([...groupBy(suite.cases, (row) => row.base)]
    .filter(([, variants]) => variants.some((row) => row.under)));

const designsLink = () => h('a', {href: 'designs.html'}, 'Designs');

function programList(groups) {
  return h('ul.card.rows.programs', groups.map((variants) => h('li',
      h('a', {href: address('designs', {program: variants[0].base})}, prose(variants[0].title)),
      h('span.inline', variants.filter((row) => row.under).map((row) => h('span.tag', row.under))))));
}

function flagRow(flag) {
  const whatIfs = suite.whatIfs.filter((whatIf) => whatIf.flag === flag.id);
  return h('li',
      h('div.inline', h('b', h('a', {href: address('designs', {flag: flag.id})}, flag.id)), statusTag(flag),
          playgroundLink({flag: flag.id}, 'Try it')),
      h('div', prose(flag.summary)),
      whatIfs.length > 0 && h('div.stack', whatIfs.map(whatIfTags)));
}

function featurePrograms(id, groups) {
  const mostDesignsFirst = [...groups].sort((a, b) => b.length - a.length);
  const rest = mostDesignsFirst.slice(PROGRAMS_UNFOLDED);
  return h('div.stack.group',
      h('h3', suite.features.get(id).title),
      programList(mostDesignsFirst.slice(0, PROGRAMS_UNFOLDED)),
      rest.length > 0 && h('details', h('summary', count(rest.length, 'more program')), programList(rest)));
}

function showDesigns() {
  const unshipped = [...suite.flags.values()].filter((flag) => flag.status !== 'shipped');
  const ids = new Set([...unshipped.map((flag) => flag.id), ...suite.whatIfs.map((whatIf) => whatIf.flag)]);
  const byFeature = groupBy([...comparisons.values()], (variants) => variants[0].feature);
  show('Designs',
      h('h1', 'Competing designs'),
      h('p.muted', 'Each design is a flag. Open one to see what it does to existing programs, or ',
          h('a', {href: '#programs'}, 'pick a program'), ' to see its result under each design.'),
      ids.size > 0
        ? h('ul.card.rows.flags', [...ids].map((id) => flagRow(suite.flags.get(id) ?? undescribedFlag(id))))
        : h('p.card.empty', 'These runs hold no competing designs.'),
      byFeature.size > 0 && h('section', {id: 'programs'},
          h('h2', 'Programs side by side'), [...byFeature].map(([id, groups]) => featurePrograms(id, groups))));
}

function undescribedFlag(id) {
  return {id, status: 'not in these runs', summary: ''};
}

function designCard(row, testCase, base) {
  const flag = suite.flags.get(row.under);
  const differs = row.under && base && JSON.stringify(testCase.expect) !== JSON.stringify(base.expect);
  const results = suite.columns.map((column, i) => !['unsupported', ''].includes(row.outcomes[i])
    && h('span', h('small.muted', `${column.label}${column.level === 'run' ? '' : ` (${column.level})`} `), outcome(row.outcomes[i])));
  const today = row.proposal ? row.needs.join(' + ') : 'Today’s Dart';
  return h(differs ? 'article.card.padded.stack.differs' : 'article.card.padded.stack',
      h('h3', h('a', {href: address('case', {id: row.id})}, row.under ?? today)),
      h('div.inline',
          flag ? statusTag(flag) : h('span.tag', 'baseline'),
          row.under && base && (differs ? h('span.tag.info', '≠ differs') : h('span.tag', '= same')),
          playgroundLink({case: row.id}, 'Try it')),
      expectation(testCase.expect),
      row.rules.map((id) => h('small.muted', ruleLine(id))),
      h('div.inline', results));
}

async function showProgram(variants) {
  const cases = (await Promise.all(variants.map(detailsOf))).map((details) => details.testCase);
  const base = cases[variants.findIndex((row) => !row.under)];
  show(variants[0].title,
      crumbs(designsLink(), featureLink(variants[0].feature)),
      h('h1', prose(variants[0].title)),
      h('section.abreast', program(cases[0])),
      h('section', h('h2', 'Its result under each design'),
          h('div.grid.fit', variants.map((row, i) => designCard(row, cases[i], base)))));
}

async function showFlag(flag, whatIfs) {
  const groups = [...comparisons.values()].filter((variants) => variants.some((row) => row.under === flag.id));
  const rows = suite.cases.filter((row) => row.needs.includes(flag.id));
  show(flag.id,
      crumbs(designsLink(), ...(flag.feature ? [featureLink(flag.feature.id)] : [])),
      h('div.inline.title', h('h1', flag.id), statusTag(flag), playgroundLink({flag: flag.id})),
      h('p.prose', prose(flag.summary)),
      await Promise.all(whatIfs.map(whatIfSection)),
      whatIfs.length === 0 && h('p.muted', 'To see here what it does to existing programs, run ',
          h('code', `conform whatif ${flag.id}`), ' and give its file to ', h('code', 'conform report --whatif'), '.'),
      groups.length > 0 && h('section', h('h2', 'Programs side by side'), programList(groups)),
      rows.length > 0 && h('section', h('h2', 'Its cases'), h('div.card', caseTable(rows))));
}

if (query.has('program')) {
  const variants = comparisons.get(query.get('program'));
  if (variants) {
    showProgram(variants);
  } else {
    notFound('program', query.get('program'));
  }
} else if (query.has('flag')) {
  const id = query.get('flag');
  const whatIfs = suite.whatIfs.filter((whatIf) => whatIf.flag === id);
  if (suite.flags.has(id) || whatIfs.length > 0) {
    showFlag(suite.flags.get(id) ?? undescribedFlag(id), whatIfs);
  } else {
    notFound('flag', id);
  }
} else {
  showDesigns();
}
