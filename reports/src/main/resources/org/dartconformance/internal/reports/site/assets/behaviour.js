// What a program must do, and what it did.
/* global h, count, groupBy, describeExpected */
/* exported expectation, observation, outputDiff */
'use strict';

const MOST_OUTPUT_LINES = 400;
const MOST_OUTPUT_CHARACTERS = 20000;

function labelled(label, ...content) {
  return h('div', h('div.label', label), content);
}

function output(label, text) {
  const whole = text.replaceAll('\r\n', '\n').replace(/\n$/, '');
  const shown = whole.slice(0, MOST_OUTPUT_CHARACTERS).split('\n', MOST_OUTPUT_LINES).join('\n');
  return labelled(label, h('pre.output', shown || h('i.muted', 'nothing'),
      shown.length < whole.length && h('i.muted', `\n[${count(whole.length - shown.length, 'more character')}]`)));
}

function expectation({stdout, prints = [], throws, diagnostics = []}) {
  const labelOf = ({optional, severity}) => {
    const required = severity === 'error' ? 'Is rejected with' : 'Gets a warning';
    return optional ? 'May also get' : required;
  };
  const describe = (each) => `${describeExpected(each)} at ${each.file}:${(each.places ?? []).map(({line}) => line).join(' or ')}`;
  const parts = [...groupBy(diagnostics, labelOf)].map(([label, group]) => output(label, group.map(describe).join('\n')));
  if (stdout !== undefined) {
    parts.push(output('Prints', stdout));
  }
  parts.push(...prints.map((text) => output('Prints, among other text', text)));
  if (throws) {
    parts.push(output('Throws', throws.type + (throws.message ? `, saying “${throws.message}”` : '')));
  }
  return parts.length ? parts : h('p', 'Runs to its end.');
}

/** With a diff at hand, the output is not repeated. */
function observation({diagnostics = [], stdout, thrown, detail}, hasDiff) {
  const lines = diagnostics.map((each) => `${each.file}:${each.line}: ${each.severity}: ${each.message}`);
  return [
    lines.length > 0 && output('Reported', lines.join('\n')),
    stdout !== undefined && !hasDiff && output('Printed', stdout),
    thrown && output('Threw', `${thrown.type}: ${thrown.message}`),
    detail && output('Stopped', detail),
  ];
}

function outputDiff(lines, first, second) {
  const tags = {'-': 'del', '+': 'ins', ' ': 'span'};
  return labelled(`Output: − ${first}, + ${second}`,
      h('pre.output.diff', lines.map((line) => h(tags[line[0]], `${line[0]} ${line.slice(1)}`))));
}
