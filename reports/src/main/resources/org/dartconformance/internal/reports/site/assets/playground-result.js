// What a program did under one set of flags, and what the place pointed at means there.
/* global h, count, prose */
/* exported isDecided, resultsDiffer, resultCard, changedUses, meaningsAt */
'use strict';

const MOST_SHOWN_CHARACTERS = 100000;
const MOST_SHOWN_DIAGNOSTICS = 50;

const STATUS_TAGS = new Map([
  ['running', ['span.tag', 'running…']],
  ['ran', ['span.tag.good', 'ran']],
  ['threw', ['span.tag.bad', 'threw']],
  ['rejected', ['span.tag.bad', 'compile-time error']],
  ['unsupported', ['span.tag.warn', 'unsupported']],
  ['timeout', ['span.tag.warn', 'timeout']],
  ['stopped', ['span.tag.warn', 'stopped']],
  ['crash', ['span.tag.warn', 'stopped']],
]);

function isDecided(result) {
  return ['ran', 'rejected'].includes(result?.status);
}

const diagnosticKey = ({severity, file, line, kind}) => JSON.stringify([severity, file, line, kind]);
const thrownText = ({thrown}) => thrown && `Uncaught ${thrown.type}: ${thrown.message}`;

/** Both must be decided. The wording of a compile-time error makes no difference. */
function resultsDiffer(first, second) {
  const key = (result) => JSON.stringify([result.stdout, thrownText(result), result.diagnostics.map(diagnosticKey)]);
  return key(first) !== key(second);
}

/** Whether each line differs: by position if both have as many, or else between the common start and end. */
function differingLines(lines, others) {
  if (lines.length === others.length) {
    return lines.map((line, i) => line !== others[i]);
  }
  const shorter = Math.min(lines.length, others.length);
  let start = 0;
  while (start < shorter && lines[start] === others[start]) {
    start++;
  }
  let end = 0;
  while (start + end < shorter && lines.at(-1 - end) === others.at(-1 - end)) {
    end++;
  }
  return lines.map((line, i) => i >= start && i < lines.length - end);
}

function printedText(result, other) {
  const linesOf = ({stdout = ''}) => stdout.slice(0, MOST_SHOWN_CHARACTERS).match(/[^\n]*\n|[^\n]+/g) ?? [];
  const lines = linesOf(result);
  const differs = differingLines(lines, linesOf(other));
  const hidden = (result.stdout?.length ?? 0) - MOST_SHOWN_CHARACTERS;
  return [
    differs.includes(true) ? lines.map((line, i) => (differs[i] ? h('mark', line) : line)) : lines.join(''),
    hidden > 0 && h('i.muted', `\n[${count(hidden, 'more character')}]`),
  ];
}

function diagnosticLines(result, other, severity, goTo) {
  const all = (result.diagnostics ?? []).filter((each) => each.severity === severity);
  const shared = new Set((other.diagnostics ?? []).map(diagnosticKey));
  return [
    all.slice(0, MOST_SHOWN_DIAGNOSTICS).map((each) => h(`span.problem.${severity}`,
        h('button', {type: 'button', click: () => goTo(each)}, `${each.file}:${each.line}:${each.column}`), ' ',
        h(shared.has(diagnosticKey(each)) ? 'span' : 'mark', `${severity}: ${each.message}`))),
    all.length > MOST_SHOWN_DIAGNOSTICS && h('i.muted', count(all.length - MOST_SHOWN_DIAGNOSTICS, `more ${severity}`)),
  ];
}

/** Marks what `rival`, the other side's result, lacks. The side with `isChosen` holds the element `output`. */
function resultCard({title, result, isChosen}, rival, goTo) {
  const other = isDecided(result) && isDecided(rival) ? rival : result;
  const thrown = thrownText(result);
  return h('article.card.padded.stack', {'data-status': result.status},
      h('div.inline', h('h2', title), h(...STATUS_TAGS.get(thrown ? 'threw' : result.status))),
      h(isChosen ? 'output.output' : 'div.output', {id: isChosen ? 'output' : 'today'},
          printedText(result, other),
          diagnosticLines(result, other, 'error', goTo),
          thrown && h('span.problem.error', h(thrown === thrownText(other) ? 'span' : 'mark', thrown.slice(0, MOST_SHOWN_CHARACTERS))),
          result.detail && h('span.problem.warning', result.detail)),
      diagnosticLines(result, other, 'warning', goTo));
}

/** The uses that both checks found, and that have another meaning or type in the second. */
function changedUses(before, after) {
  const key = ({file, start, name}) => JSON.stringify([file, start, name]);
  const earlier = new Map((before.uses ?? []).map((use) => [key(use), use]));
  return (after.uses ?? []).filter((use) => {
    const old = earlier.get(key(use));
    return old && ![old.meaning, use.meaning].includes('undecided') && (old.meaning !== use.meaning || old.type !== use.type);
  });
}

/** The uses at a place, or else the type of the innermost expression around it. Empty if there is neither. */
function meaningsAt({uses = [], types = []}, file, offset) {
  const covering = (ranges, at) => ranges.filter((range) => range.file === file && range.start <= at && at < range.end);
  const here = covering(uses, offset);
  const found = here.length > 0 ? here : covering(uses, offset - 1);
  if (found.length > 0) {
    return found.map(({meaning, type}) => h('div',
        prose(meaning.replaceAll('\'', '`')), !meaning.startsWith('a compile-time error') && [', of static type ', h('code', type)]));
  }
  return covering(types, offset).slice(-1).map(({type}) => h('div', 'an expression of static type ', h('code', type)));
}
