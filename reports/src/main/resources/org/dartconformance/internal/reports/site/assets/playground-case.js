// A program and its result as a case file.
/* exported caseFile */
'use strict';

/** What YAML refuses, or reads as a line break. */
const NEEDS_ESCAPE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

function quotedYaml(text) {
  return JSON.stringify(text).replace(NEEDS_ESCAPE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A `|` block where that keeps the text exactly, and quotes otherwise. */
function yamlText(text, indent) {
  if (!/^\S/.test(text) || !/\S\n?$/.test(text) || text.search(NEEDS_ESCAPE) >= 0) {
    return quotedYaml(text);
  }
  const lines = text.replace(/\n$/, '').split('\n').map((line) => line && ' '.repeat(indent) + line);
  return [text.endsWith('\n') ? '|' : '|-', ...lines].join('\n');
}

function expectedDiagnostic({file, line, kind, severity}) {
  const keys = [
    `line: ${line}`,
    kind && `kind: ${kind}`,
    file !== 'main.dart' && `file: ${quotedYaml(file)}`,
    severity !== 'error' && `severity: ${severity}`,
  ];
  return `        - {${keys.filter(Boolean).join(', ')}}`;
}

/** `result` is that of a program which ran or was rejected. */
function caseFile({files: [[, source], ...further], flags}, {diagnostics, stdout, thrown}) {
  return [
    '# The expectation is what the reference did. Check it against the rule.',
    'cases:',
    '  - id: from-the-playground',
    flags.length > 0 && `    needs: [${flags.join(', ')}]`,
    `    source: ${yamlText(source, 6)}`,
    further.length > 0 && '    files:',
    ...further.map(([path, text]) => `      ${quotedYaml(path)}: ${yamlText(text, 8)}`),
    '    expect:',
    stdout !== undefined && `      stdout: ${yamlText(stdout, 8)}`,
    thrown && `      throws: {type: ${quotedYaml(thrown.type)}}`,
    diagnostics.length > 0 && '      diagnostics:',
    ...new Set(diagnostics.map(expectedDiagnostic)),
  ].filter(Boolean).map((line) => `${line}\n`).join('');
}
