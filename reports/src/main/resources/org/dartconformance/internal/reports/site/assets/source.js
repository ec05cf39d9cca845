// A program, highlighted, with expected and reported diagnostics marked in it.
/* global h, count, groupBy, Prism */
/* exported program, describeExpected */
'use strict';

// A generated program can be megabytes long, and each token is an element.
const MOST_HIGHLIGHTED_CHARACTERS = 200000;
const MOST_LISTED_LINES = 2000;
const MOST_LINE_CHARACTERS = 2000;
const LINES_AROUND_A_NOTE = 3;

// Prism's grammar predates these words, and the last three belong to proposals.
Prism.languages.dart.keyword.push(
    /\b(?:as|base|inout|is|late|required|sealed)\b/, /\b(?:out|use|when)(?= +[\w*(!])/);

/** The highlighting class of each UTF-16 unit of the text. */
function tokenClasses(text) {
  const classes = [];
  const visit = (token, type) => {
    if (typeof token === 'string') {
      for (let i = 0; i < token.length; i++) {
        classes.push(type);
      }
    } else if (Array.isArray(token)) {
      token.forEach((each) => visit(each, type));
    } else {
      visit(token.content, token.type);
    }
  };
  visit(Prism.tokenize(text, Prism.languages.dart), '');
  return classes;
}

function describeExpected(diagnostic) {
  return `${(diagnostic.kinds ?? []).join(' or ')} ${diagnostic.severity}`.trim();
}

/** Each mark has a line, a range of offsets, the class of that range, and a note. */
function expectedMarks(text, lines, diagnostics) {
  return diagnostics.flatMap((diagnostic) => (diagnostic.places ?? []).map((place, i) => {
    const found = place.at ? text.indexOf(place.at) : -1;
    const line = lines[place.line - 1] ?? {start: 0, text: ''};
    const label = diagnostic.optional ? 'Allowed' : i > 0 ? 'Or expected here' : 'Expected';
    return {
      line: place.endLine,
      from: found >= 0 ? found : line.start + line.text.search(/\S|$/),
      to: found >= 0 ? found + place.at.length : line.start + line.text.length,
      style: 'expected',
      note: h('div.note.expected', h('b', `${label}: `), describeExpected(diagnostic)),
    };
  }));
}

/** Implementations that say the same at one place share a note. */
function reportedMarks(lines, diagnostics) {
  const alike = groupBy(diagnostics, (d) => JSON.stringify([d.line, d.column, d.severity, d.kind, d.message, d.passes]));
  return [...alike.values()].map((group) => {
    const {line, column, severity, kind, message, passes} = group[0];
    const place = column > 0 ? lines[line - 1] : undefined;
    const from = place ? place.start + column - 1 : 0;
    const word = place?.text.slice(column - 1).match(/^(?:[\w$]+|.)/u)?.[0] ?? '';
    const who = [...new Set(group.map((each) => each.by))].join(', ');
    return {
      line,
      from,
      to: from + word.length,
      style: 'reported',
      note: h(`div.note.${passes ? 'passes' : severity}`,
          h('b', `${passes ? '✓ ' : ''}${who}: `), `${kind ?? 'unmapped'} ${severity} – ${message}`),
    };
  });
}

function highlightedLine(line, classes, marks) {
  const styleAt = (i) => {
    const offset = line.start + i;
    const covering = marks.filter((mark) => mark.from <= offset && offset < mark.to);
    const names = [covering.length ? 'mark' : 'span', classes[offset], ...covering.map((mark) => mark.style)];
    return names.filter(Boolean).join('.');
  };
  const pieces = [];
  const end = Math.min(line.text.length, MOST_LINE_CHARACTERS);
  for (let from = 0, to = 1; from < end; to++) {
    if (to === end || styleAt(to) !== styleAt(from)) {
      pieces.push(h(styleAt(from), line.text.slice(from, to)));
      from = to;
    }
  }
  return h('code', pieces, end < line.text.length && h('i.muted', ` [${count(line.text.length - end, 'more character')}]`));
}

function listing(caption, text, expected, reported) {
  let start = 0;
  const lines = text.replace(/\n$/, '').split('\n').map((content) => {
    const line = {start, text: content.replace(/\r$/, '')};
    start += content.length + 1;
    return line;
  });
  const classes = text.length > MOST_HIGHLIGHTED_CHARACTERS ? [] : tokenClasses(text);
  const marks = [...expectedMarks(text, lines, expected), ...reportedMarks(lines, reported)];
  const byLine = groupBy(marks, (mark) => (lines[mark.line - 1] ? mark.line : 0));
  const notes = (number) => (byLine.get(number) ?? []).map((mark) => mark.note);
  const nearNotes = new Set([...byLine.keys()].flatMap(
      (number) => Array.from({length: 2 * LINES_AROUND_A_NOTE + 1}, (_, i) => number - LINES_AROUND_A_NOTE + i)));
  const isListed = (number) => number <= MOST_LISTED_LINES || nearNotes.has(number);
  const gap = (i) => isListed(i) && h('div.line', h('i.muted', '[lines left out]'));
  return h('figure.card.listing', h('figcaption', caption), h('div.lines',
      lines.map((line, i) => (!isListed(i + 1) ? gap(i) : [
        h(byLine.has(i + 1) ? 'div.line.noted' : 'div.line', {'data-number': i + 1},
            highlightedLine(line, classes, marks)),
        notes(i + 1),
      ])),
      notes(0)));
}

function foldedListing(name, draw) {
  const fill = ({target}) => target.children.length === 1 && target.append(draw());
  return h('details.shared', {toggle: fill}, h('summary', `${name}, shared with other cases`));
}

/** A listing for each file. A reported diagnostic names its implementation in `by`, which `passes` or not. */
function program({source, files, shared = {}}, expected = [], reported = []) {
  const texts = new Map([['main.dart', source], ...Object.entries(files ?? {})]);
  const placed = reported.map(
      (each) => (texts.has(each.file) ? each : {...each, file: 'main.dart', line: 0}));
  const within = (name, diagnostics) => diagnostics.filter((each) => each.file === name);
  return h('div.stack', [...texts].map(([name, text]) => {
    const draw = () => listing(name, text, within(name, expected), within(name, placed));
    const unmarkedHelper = Object.hasOwn(shared, name) && within(name, [...expected, ...placed]).length === 0;
    return unmarkedHelper ? foldedListing(name, draw) : draw();
  }));
}
