// What `conform whatif` found by comparing code statically.
/* global h, query, address, count, pagedList */
/* exported codeTags, codeSection */
'use strict';

const CODE_EFFECTS = [
  {id: 'silent-change', label: 'Silent', tile: 'silently changed', tag: 'span.tag.bad', heading: 'Uses that silently change their meaning'},
  {id: 'stops-compiling', label: 'Stop', tile: 'stop compiling', tag: 'span.tag.warn', heading: 'Places that stop compiling'},
  {id: 'starts-compiling', label: 'Start', tile: 'start compiling', tag: 'span.tag.good', heading: 'Places that start compiling'},
  {id: 'warnings-change', label: 'Warnings', tile: 'with other warnings', tag: 'span.tag', heading: 'Places that gain or lose a warning'},
];
const CHANGES_PER_PAGE = 25;
const PACKAGES_UNFOLDED = 10;

const number = (value) => value.toLocaleString('en');
const changesIn = (packages, effect) => packages.reduce((sum, each) => sum + (each.changes?.[effect] ?? 0), 0);
const allChanges = (each) => CODE_EFFECTS.reduce((sum, {id}) => sum + changesIn([each], id), 0);
const perThousand = (changes, lines) => (1000 * changes / Math.max(1, lines)).toFixed(2);

/** Rounded down, so that only all is 100%. */
function decided({sites, undecided}) {
  return `${(sites === 0 ? 100 : Math.floor(1000 * (sites - undecided) / sites) / 10).toFixed(1)}%`;
}

function codeTags(code) {
  const counts = CODE_EFFECTS.map((effect) => ({...effect, total: changesIn(code.byPackage ?? [], effect.id)}));
  return h('div.inline', h('small.muted', `In ${count(code.lines, 'line')}:`),
      counts.filter(({total}) => total > 0).map(({tag, tile, total}) => h(tag, `${number(total)} ${tile}`)),
      counts.every(({total}) => total === 0) && h('span.tag', code.runTimeOnly ? 'changes only the run time' : 'no change'),
      h('span.tag', `${decided(code)} decided`));
}

function figureTable(headings, rows) {
  return h('div.card.scroll', h('table.matrix.figures',
      h('thead', h('tr', headings.map((heading) => h('th', {scope: 'col'}, heading)))),
      h('tbody', rows.map(([name, ...cells]) => h('tr', h('th', {scope: 'row'}, name),
          cells.map((cell, i) => h('td', {'data-label': headings[i + 1]}, cell)))))));
}

function packageTables(whatIf, packages) {
  const table = (some) => figureTable(
      ['Package', 'Lines', 'Decided', 'Errors', ...CODE_EFFECTS.map(({label}) => label), 'Per 1,000 lines'],
      some.map((each) => [
        allChanges(each) > 0
          ? h('a', {href: `${address('designs', {flag: whatIf.flag, package: each.name})}#changes`}, each.name)
          : each.name,
        number(each.lines), decided(each), number(each.errors),
        ...CODE_EFFECTS.map(({id}) => number(changesIn([each], id))),
        perThousand(allChanges(each), each.lines)]));
  const sorted = [...packages].sort((a, b) => allChanges(b) - allChanges(a) || b.lines - a.lines);
  const rest = sorted.slice(PACKAGES_UNFOLDED);
  return h('div.stack', table(sorted.slice(0, PACKAGES_UNFOLDED)),
      rest.length > 0 && h('details', h('summary', count(rest.length, 'more package')), table(rest)));
}

function changeRow(change) {
  const {text, start, length} = change.source;
  return h('li.change',
      h('div.inline', h('code', `${change.file}:${change.line}:${change.column}`), h('span.tag', change.form)),
      h('pre.output', text.slice(0, start), h('mark.expected', text.slice(start, start + length)), text.slice(start + length)),
      h('dl', h('dt', 'Without'), h('dd', change.off), h('dt', 'With'), h('dd', change.on)));
}

function problemRow({file, line, column, message}) {
  return h('li', h('code', [file, line, column].filter(Boolean).join(':')), h('p.muted', message));
}

async function listSection(whatIf, id, heading, range, row) {
  return range.length > 0 && h('section', {id}, h('h2', heading),
      await pagedList(whatIf, {...range, perPage: CHANGES_PER_PAGE}, (items) => h('ul.card.rows', items.map(row))));
}

/** The changes of all packages, or of the one that the address names. */
async function changeSections(whatIf, packages) {
  const chosen = packages.findIndex((each) => each.name === query.get('package'));
  const [before, shown] = chosen < 0 ? [[], packages] : [packages.slice(0, chosen), [packages[chosen]]];
  return h('div', {id: 'changes'},
      chosen >= 0 && h('section', h('p.notice', `Only the changes in ${shown[0].name}. `,
          h('a', {href: `${address('designs', {flag: whatIf.flag})}#changes`}, 'Show all'))),
      await Promise.all(CODE_EFFECTS.map(({id, heading}) => listSection(whatIf, `code-${id}`, heading,
          {list: `changes-${id}`, start: changesIn(before, id), length: changesIn(shown, id)}, changeRow))));
}

function codeTile(value, label, target) {
  return h(target ? 'a.card.tile' : 'div.card.tile', {href: target}, h('strong', value), h('b', label));
}

async function codeSection(whatIf) {
  const code = {byPackage: [], byKind: [], missing: [], platforms: [], ...whatIf.code};
  const libraries = `${number(code.libraries)} ${code.libraries === 1 ? 'library' : 'libraries'}`;
  return h('section', {id: 'code'},
      h('h2', 'What would it do to this code?'),
      h('p.muted', `${libraries} in ${count(code.packages, 'package')}, ${count(code.lines, 'line')}, analysed without and with the flag`,
          code.platforms.length > 0 && ` against ${code.platforms.join(' and ')}`, '.'),
      code.runTimeOnly && h('p.notice', 'The flag changes only the run time, which this comparison does not see.'),
      h('div.tiles',
          CODE_EFFECTS.map(({id, tile}) => {
            const total = changesIn(code.byPackage, id);
            return codeTile(number(total), tile, total > 0 && `#code-${id}`);
          }),
          codeTile(decided(code), `of ${count(code.sites, 'use')} decided`, false),
          code.errors > 0 && codeTile(number(code.errors), 'errors without it', '#code-errors'),
          code.skipped > 0 && codeTile(number(code.skipped), 'not analysed', '#code-skipped')),
      h('section', packageTables(whatIf, code.byPackage)),
      h('section.grid.fit.top-aligned',
          code.byKind.length > 0 && figureTable(['Kind of change', 'Places', 'Per 1,000 lines'], code.byKind.map(
              (kind) => [`${kind.effect}: ${kind.form}`, number(kind.count), perThousand(kind.count, code.lines)])),
          code.missing.length > 0 && figureTable(['What is missing', 'Undecided uses, about'],
              code.missing.map(({name, sites}) => [name, number(sites)]))),
      await changeSections(whatIf, code.byPackage),
      await listSection(whatIf, 'code-errors', 'Errors without the flag', {list: 'errors', length: code.errors}, problemRow),
      await listSection(whatIf, 'code-skipped', 'Not analysed', {list: 'skipped', length: code.skipped}, problemRow));
}
