// cases.html, with the search and each filter as a parameter
/* global h, query, keepInAddress, show, count, suite, isFailing, caseTable, choice */
'use strict';

const ROWS_AT_A_TIME = 200;

function searchText(row) {
  const rules = row.rules.flatMap((id) => [id, suite.rules.get(id)?.text]);
  row.searchText ??= [row.id, row.title, ...row.needs, ...row.bugs, ...rules].join('\n').toLowerCase();
  return row.searchText;
}

function matcher({q, feature, scope, evidence, impl, failing, disagree, bugs, disputed}) {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const column = suite.columns.findIndex((each) => each.label === impl);
  return (row) => {
    const outcomes = impl ? [row.outcomes[column] ?? ''] : row.outcomes;
    return (!feature || row.feature === feature)
      && (!scope || scope === (row.proposal ? 'proposed' : 'shipped'))
      && (!evidence || row.evidence === evidence)
      && outcomes.some(failing ? isFailing : Boolean)
      && (!disagree || (row.outcomes.some((name) => ['pass', 'accepted'].includes(name)) && row.outcomes.some(isFailing)))
      && (!bugs || row.bugs.length > 0)
      && (!disputed || row.disputed)
      && words.every((word) => searchText(row).includes(word));
  };
}

function filterForm() {
  const menu = (name, any, options) => choice(name, name === 'impl' ? 'implementation' : name,
      [['', any], ...options], query.get(name) ?? '');
  const titles = (items) => [...items.values()].map(({id, title}) => [id, title]);
  const box = (name, text) => h('label',
      h('input', {type: 'checkbox', name, value: '1', checked: Boolean(query.get(name))}), text);
  const hint = 'Search ids, titles, flags, rules and bugs';
  return h('form.inline.filters', {role: 'search', submit: (event) => event.preventDefault()},
      h('input', {type: 'search', name: 'q', value: query.get('q') ?? '', placeholder: hint, 'aria-label': hint}),
      menu('feature', 'Any feature', titles(suite.features)),
      menu('scope', 'Shipped or proposed', [['shipped', 'Shipped'], ['proposed', 'Proposed']]),
      menu('evidence', 'Any evidence', titles(suite.evidence)),
      menu('impl', 'Any implementation', suite.columns.map(({label}) => [label, label])),
      box('failing', 'Failing'),
      box('disagree', 'Implementations disagree'),
      box('bugs', 'Names a real bug'),
      box('disputed', 'Disputed'));
}

function showCases() {
  const form = filterForm();
  const status = h('p.muted', {role: 'status'});
  const list = h('div.card');
  const more = h('button', {type: 'button'}, 'Show more');
  let limit = ROWS_AT_A_TIME;
  const filters = () => Object.fromEntries(new FormData(form));
  const draw = () => {
    const found = suite.cases.filter(matcher(filters()));
    const shown = found.slice(0, limit);
    more.hidden = shown.length === found.length;
    status.textContent = `${found.length.toLocaleString('en')} of ${count(suite.cases.length, 'case')}`
      + (more.hidden ? '' : `; the first ${shown.length.toLocaleString('en')} are shown`);
    list.replaceChildren(found.length ? caseTable(shown) : h('div.empty', 'No case matches.'));
  };
  form.addEventListener('input', () => {
    limit = ROWS_AT_A_TIME;
    keepInAddress('cases', filters());
    draw();
  });
  more.addEventListener('click', () => {
    const firstNew = limit;
    limit *= 2;
    draw();
    list.querySelectorAll('tbody a')[firstNew].focus();
  });
  draw();
  show('Cases', h('h1', 'Cases'), form, status, h('div.stack', list, h('div', more)));
}

showCases();
