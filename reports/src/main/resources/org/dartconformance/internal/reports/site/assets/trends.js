// trends.html, with ?scope=proposed for the proposals
/* global h, svg, query, keepInAddress, show, count, groupBy, received, suite, featureLink, choice */
'use strict';

const PLOT = {left: 32, right: 332, top: 8, bottom: 128, width: 340, height: 148};
const MARKERS = [
  'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0', 'M-3-3h6v6h-6z', 'M0-4l4 7h-8z', 'M0-4l4 4-4 4-4-4z', 'M0 4l4-7h-8z',
  'M-3-4l7 4-7 4z', 'M3-4l-7 4 7 4z',
];
const DASHES = ['none', '6 3', '2 2', '8 2 2 2'];

const entries = received.get('data/history.js').map((entry) => ({scores: [], ...entry, time: Date.parse(entry.started)}));
const implementations = [...new Set(entries.map((entry) => entry.implementation))].sort();

const minute = (time) => new Date(time).toISOString().slice(0, 16).replace('T', ' ');

/** Below level run, accepting and rejecting get a line each. Entries of the first release lack them. */
function sidesOf(entry) {
  return entry.scores.some((score) => score.accepts) ? ['accepts', 'rejects'] : [''];
}

function lineName(entry, side) {
  return `${entry.implementation} ${side || (entry.level === 'run' ? '' : '(one score)')}`.trim();
}

/** By name. The lines of one implementation share its colour. */
const lines = new Map(entries.flatMap((entry) => sidesOf(entry).map(
    (side) => [lineName(entry, side), implementations.indexOf(entry.implementation)])).sort());

/** One point for each run, or side of a run, that has cases of these features. */
function pointsOf(isCounted, scope) {
  return entries.flatMap((entry) => sidesOf(entry).map((side) => {
    const tallies = entry.scores.filter((score) => isCounted(score.feature))
        .flatMap((score) => (side ? score[side] : score)?.[scope] ?? []);
    const sum = (part) => tallies.reduce((total, tally) => total + tally[part], 0);
    const ran = sum('pass') + sum('fail') + sum('unsupported');
    const total = ran + sum('notRun');
    return {entry, side, ran, pass: sum('pass'), total, fraction: `${side} ${sum('pass')}/${total}`.trim()};
  })).filter((point) => point.ran > 0);
}

/** A place is `{x, y, whole, title}`. Only whole runs are joined. */
function series(name, line, places) {
  const i = [...lines.keys()].indexOf(name);
  return svg('g', {class: 'series', style: `color:var(--series-${lines.get(name) % 6})`},
      svg('polyline', {points: line.map(({x, y}) => `${x},${y}`).join(' '), 'stroke-dasharray': DASHES[i % DASHES.length]}),
      places.map(({x, y, whole, title}) => svg('path',
          {d: MARKERS[i % MARKERS.length], transform: `translate(${x} ${y})`, class: !whole && 'hollow'},
          svg('title', {}, title))));
}

function chart(title, points) {
  const [first, last] = [entries[0].time, entries.at(-1).time];
  const x = (time) => PLOT.left + 8 + (PLOT.right - PLOT.left - 16) * (last > first ? (time - first) / (last - first) : 0.5);
  const y = (share) => PLOT.bottom - (PLOT.bottom - PLOT.top) * share;
  const place = ({entry, pass, total, fraction}) => ({
    x: x(entry.time),
    y: y(pass / total),
    whole: entry.whole,
    title: `${entry.implementation} ${entry.version}: ${fraction} at ${minute(entry.time)} UTC`,
  });
  return svg('svg', {class: 'chart', viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: 'img', 'aria-label': `${title}: pass rate over time`},
      [0, 0.5, 1].map((share) => [
        svg('line', {class: 'axis', x1: PLOT.left, x2: PLOT.right, y1: y(share), y2: y(share)}),
        svg('text', {x: PLOT.left - 5, y: y(share) + 3, 'text-anchor': 'end'}, `${share * 100}%`),
      ]),
      svg('text', {x: PLOT.left, y: PLOT.height - 3}, minute(first)),
      last > first && svg('text', {x: PLOT.right, y: PLOT.height - 3, 'text-anchor': 'end'}, minute(last)),
      [...groupBy(points, (point) => lineName(point.entry, point.side))].map(([name, own]) => {
        const places = own.map(place);
        return series(name, places.filter(({whole}) => whole), places);
      }));
}

function figures(points) {
  const rows = [...points].reverse().map(({entry, fraction}) => h('tr',
      h('td', minute(entry.time)),
      h('td', `${entry.implementation} ${entry.version} (${entry.level})`),
      h('td', fraction, !entry.whole && ' (partial)')));
  const head = h('tr', ['Run (UTC)', 'Implementation', 'Passed'].map((text) => h('th', {scope: 'col'}, text)));
  return h('details', h('summary', 'Figures'), h('table.figures', h('thead', head), h('tbody', rows)));
}

function charts(scope) {
  const card = (heading, title, points) => points.length > 0
    && h('article.card.padded', h('h2', heading), chart(title, points), figures(points));
  const features = [...new Set(entries.flatMap((entry) => entry.scores.map((score) => score.feature)))].sort();
  return h('div.grid',
      card('All features', 'All features', pointsOf(() => true, scope)),
      features.map((id) => card(suite.features.has(id) ? featureLink(id) : id, id, pointsOf((each) => each === id, scope))));
}

function legend() {
  return h('ul.legend', [...lines.keys()].map((name) => h('li',
      svg('svg', {width: 34, height: 12, 'aria-hidden': 'true'},
          series(name, [{x: 0, y: 6}, {x: 34, y: 6}], [{x: 17, y: 6, whole: true}])),
      name, name === 'reference' && h('span.tag', 'not evidence'))));
}

function showTrends() {
  const scope = query.get('scope') === 'proposed' ? 'proposed' : 'shipped';
  const menu = choice('scope', 'Part of the suite',
      [['shipped', 'Shipped language'], ['proposed', 'Proposals and alternatives']], scope);
  const holder = h('div', charts(scope));
  menu.addEventListener('change', () => {
    keepInAddress('trends', {scope: menu.value});
    holder.replaceChildren(charts(menu.value));
  });
  show('Trends',
      h('h1', 'Trends'),
      h('p.muted', `The share of the suite that passed, in ${count(entries.length, 'run')}. `
        + 'A hollow mark is a partial, incomplete or forced run. '
        + 'Where a tool has an “accepts” line and no “rejects” line, accepting everything would score 100%.'),
      h('div.inline.filters', menu, legend()),
      holder);
}

if (entries.length > 0) {
  showTrends();
} else {
  show('Trends', h('h1', 'Trends'), h('p.card.empty', 'This report keeps no history. Give ',
      h('code', 'conform report'), ' the same ', h('code', '--history DIR'), ' each time to start one.'));
}
