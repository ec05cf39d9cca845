// Reads the files of data/, which leave out empty lists, nulls and false.
/* global h */
/* exported receive, received, load, readSuite, detailsOf */
'use strict';

const received = new Map();
const loading = new Map();
const reportStamp = new URL(document.currentScript.src).search;

function receive(name, value) {
  received.set(name, value);
}

function load(name) {
  if (!loading.has(name)) {
    loading.set(name, new Promise((resolve) => {
      const complain = () => document.querySelector('main').append(
          h('p.notice.bad', {role: 'alert'}, `${name} is missing from this copy of the report.`));
      document.head.append(
          h('script', {src: name + reportStamp, load: () => resolve(received.get(name)), error: complain}));
    }));
  }
  return loading.get(name);
}

/** The columns, features, flags, rules and cases, with every list present. */
function readSuite() {
  const board = received.get('data/board.js');
  const features = (board.features ?? []).map(
      (feature) => ({links: [], flags: [], rules: [], notModelled: [], ...feature}));
  const byId = (items) => new Map(items.map((item) => [item.id, item]));
  return {
    columns: board.columns.map((column) => ({marks: [], ...column})),
    features: byId(features),
    flags: byId(features.flatMap((feature) => feature.flags.map((flag) => ({...flag, feature})))),
    rules: byId(features.flatMap((feature) => feature.rules.map(
        (rule) => ({...rule, id: `${feature.id}/${rule.id}`, name: rule.id, feature})))),
    evidence: byId(board.evidence),
    whatIfs: (board.whatIfs ?? []).map((whatIf, i) => ({...whatIf, lists: `data/whatif-${i}`})),
    cases: received.get('data/index.js').map((row, position) => ({
      rules: [],
      needs: [],
      bugs: [],
      ...row,
      title: row.title || row.id,
      base: row.under ? row.id.slice(0, row.id.lastIndexOf('@')) : row.id,
      file: `data/cases-${Math.floor(position / board.casesPerFile)}.js`,
    })),
  };
}

async function withSharedFiles(testCase) {
  const shared = await Promise.all(Object.entries(testCase.shared ?? {}).map(
      async ([path, key]) => [path, await load(`data/shared-${key}.js`)]));
  return {...testCase, files: {...testCase.files, ...Object.fromEntries(shared)}};
}

/** A case's program with all its files, its expectation and its results. */
async function detailsOf(row) {
  const details = (await load(row.file)).find(({id}) => id === row.id);
  const [testCase, twin] = await Promise.all([details.testCase, details.twin].map((each) => each && withSharedFiles(each)));
  return {...details, testCase, twin};
}
