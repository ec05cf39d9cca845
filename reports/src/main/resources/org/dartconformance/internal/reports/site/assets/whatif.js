// The findings of `conform whatif`.
/* global h, address, count, load, suite, prose, program, observation, outputDiff */
/* exported whatIfTags, whatIfSection */
'use strict';

const EFFECTS = [
  {id: 'silent-change', label: 'silently changed', tag: 'span.tag.bad', heading: 'Programs that silently change'},
  {id: 'stops-compiling', label: 'broken', tag: 'span.tag.warn', heading: 'Programs that stop compiling'},
  {id: 'starts-compiling', label: 'made legal', tag: 'span.tag.good', heading: 'Programs that start compiling'},
  {id: 'warnings-change', label: 'with other warnings', tag: 'span.tag', heading: 'Programs that get other warnings'},
  {id: 'undecided', label: 'undecided', tag: 'span.tag', heading: 'Programs that gave no steady answer'},
];

function whatIfTags(whatIf) {
  return h('div.inline',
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

async function whatIfSection(whatIf) {
  const found = await load(whatIf.file);
  const caseIds = new Set(suite.cases.map((row) => row.id));
  const present = EFFECTS.filter(({id}, i) => i < 3 || whatIf.counts[id] > 0);
  return h('section',
      h('h2', 'What if it were on?'),
      h('p.muted', `${count(found.length + whatIf.unchanged, 'program')}, run on ${whatIf.implementation} without and with the flag.`),
      h('div.tiles',
          present.map(({id, label}) => h(whatIf.counts[id] > 0 ? 'a.card.tile' : 'div.card.tile',
              {href: whatIf.counts[id] > 0 && `#${id}`}, h('strong', whatIf.counts[id]), h('b', label))),
          h('div.card.tile', h('strong', whatIf.unchanged), h('b', 'unchanged'))),
      present.filter(({id}) => whatIf.counts[id] > 0).map(({id, heading}) => h('section', {id},
          h('h2', heading),
          h('div.stack', found.filter(({finding}) => finding.effect === id)
              .map((each) => findingCard(whatIf.flag, each, caseIds))))));
}
