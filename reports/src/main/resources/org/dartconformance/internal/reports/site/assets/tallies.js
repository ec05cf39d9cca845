// Scores as fractions and bars. A figure is `{side, tally, text}`; below level run a score has two.
/* global h, address */
/* exported SCOPES, hasCases, scoreCell */
'use strict';

const SCOPES = [['shipped', 'Shipped language'], ['proposed', 'Proposals and alternatives']];
const TALLY_PARTS = [['pass', 'pass'], ['fail', 'failing'], ['unsupported', 'unsupported'], ['notRun', 'not run']];

function totalOf(tally) {
  return TALLY_PARTS.reduce((sum, [part]) => sum + tally[part], 0);
}

function hasCases(figures) {
  return figures.some(({tally}) => totalOf(tally) > 0);
}

function tallyLink({side, tally, text}, filters) {
  if (totalOf(tally) === 0) {
    return h('small.muted', `${side}: no cases`);
  }
  const parts = TALLY_PARTS.filter(([part]) => tally[part] > 0);
  const untried = parts.filter(([part]) => !['pass', 'fail'].includes(part))
      .map(([part, word]) => `${tally[part]} ${word}`);
  return h(side ? 'a.tally.side' : 'a.tally', {href: address('cases', {...filters, failing: tally.fail > 0 && '1'})},
      h('span.fraction', text),
      h('small.muted', tally.fail > 0 && h('b.bad', `${tally.fail} failing `), h('span', untried.join(', '))),
      h('span.bar', {'aria-hidden': 'true'},
          parts.map(([part]) => h(`i.part.${part}`, {style: `flex:${tally[part]}`}))));
}

/** It is grey where passing proves little: for the reference, and where one side has no cases. */
function scoreCell(label, column, figures, filters) {
  const proves = !column.noEvidence && figures.every(({tally}) => totalOf(tally) > 0);
  return h(proves ? 'td' : 'td.faint', {'data-label': label}, hasCases(figures)
    ? figures.map((figure) => tallyLink(figure, {...filters, impl: column.label}))
    : h('span.muted', 'no cases'));
}
