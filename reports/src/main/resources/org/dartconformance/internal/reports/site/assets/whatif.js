// The findings of `conform whatif`.
/* global h, address, count, suite, prose, program, observation, outputDiff, pagedList, codeTags, codeSection */
/* exported whatIfTags, whatIfSection */
'use strict';

const EFFECTS = [
  {id: 'silent-change', label: 'silently changed', tag: 'span.tag.bad', heading: 'Programs that silently change'},
  {id: 'stops-compiling', label: 'broken', tag: 'span.tag.warn', heading: 'Programs that stop compiling'},
  {id: 'starts-compiling', label: 'made legal', tag: 'span.tag.good', heading: 'Programs that start compiling'},
  {id: 'warnings-change', label: 'with other warnings', tag: 'span.tag', heading: 'Programs that get other warnings'},
  {id: 'undecided', label: 'undecided', tag: 'span.tag', heading: 'Programs that gave no steady answer'},
];
const PROGRAMS_PER_PAGE = 25;

const listedPrograms = (whatIf) => EFFECTS.reduce((sum, {id}) => sum + whatIf.counts[id], 0);

function whatIfTags(whatIf) {
  return whatIf.code ? codeTags(whatIf.code) : h('div.inline',
      EFFECTS.filter(({id}) => whatIf.counts[id] > 0).map(({id, label, tag}) => h(tag, `${whatIf.counts[id]} ${label}`)),
      h('span.tag', `${whatIf.unchanged} unchanged`));
}

function findingCard(flag, {finding, diff}, caseIds) {
  const name = prose(finding.title || finding.id);
  const side = (heading, observed) => {
    const parts = observation(observed, Boolean(diff)).filter(Boolean);
    return parts.length > 0 && h('div.stack', h('b', heading), parts);
  };
  const reported = [['without', finding.before], ['with', finding.after]].flatMap(
      ([word, observed]) => (observed.diagnostics ?? []).map((each) => ({...each, by: `${word} ${flag}`})));
  return h('article.card.padded.stack',
      h('h3', caseIds.has(finding.id) ? h('a', {href: address('case', {id: finding.id})}, name) : name),
      h('div.split', program(finding, [], reported), h('div.stack',
          diff && outputDiff(diff, 'without', `with ${flag}`),
          side('Without the flag', finding.before),
          side(`With ${flag}`, finding.after))));
}

async function programsSection(whatIf) {
  const caseIds = new Set(suite.cases.map((row) => row.id));
  const present = EFFECTS.filter(({id}, i) => i < 3 || whatIf.counts[id] > 0);
  const list = (id) => pagedList(whatIf, {list: `programs-${id}`, length: whatIf.counts[id], perPage: PROGRAMS_PER_PAGE},
      (items) => h('div.stack', items.map((each) => findingCard(whatIf.flag, each, caseIds))));
  return h('section',
      h('h2', whatIf.code ? 'What did running it show?' : 'What if it were on?'),
      h('p.muted', whatIf.code ? 'The programs with a main' : count(listedPrograms(whatIf) + whatIf.unchanged, 'program'),
          `, run on ${whatIf.implementation} without and with the flag.`),
      h('div.tiles',
          present.map(({id, label}) => h(whatIf.counts[id] > 0 ? 'a.card.tile' : 'div.card.tile',
              {href: whatIf.counts[id] > 0 && `#${id}`}, h('strong', whatIf.counts[id]), h('b', label))),
          !whatIf.code && h('div.card.tile', h('strong', whatIf.unchanged), h('b', 'unchanged'))),
      await Promise.all(present.filter(({id}) => whatIf.counts[id] > 0).map(
          async ({id, heading}) => h('section', {id}, h('h2', heading), await list(id)))));
}

function whatIfSection(whatIf) {
  return Promise.all([
    whatIf.code && codeSection(whatIf),
    (!whatIf.code || listedPrograms(whatIf) > 0) && programsSection(whatIf),
  ]);
}
