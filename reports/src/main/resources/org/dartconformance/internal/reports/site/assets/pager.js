// Shows a long list of a whatif file one page at a time, and loads only that page's data.
/* global h, load */
/* exported pagedList */
'use strict';

async function itemsOf(whatIf, list, from, to) {
  const size = whatIf.itemsPerFile;
  const first = Math.floor(from / size);
  const files = Array.from({length: Math.ceil(to / size) - first}, (_, i) => `${whatIf.lists}-${list}-${first + i}.js`);
  return (await Promise.all(files.map(load))).flat().slice(from - first * size, to - first * size);
}

/** The `length` items of the list that start at `start`. `render` makes one node of a page's items. */
async function pagedList(whatIf, {list, start = 0, length, perPage}, render) {
  const pages = Math.ceil(length / perPage);
  const body = h('div');
  const range = h('span.muted', {role: 'status'});
  const previous = h('button', {type: 'button', click: () => turnTo(page - 1)}, 'Previous');
  const next = h('button', {type: 'button', click: () => turnTo(page + 1)}, 'Next');
  const choice = h('select', {'aria-label': 'Page', change: () => turnTo(choice.selectedIndex)},
      Array.from({length: pages}, (_, i) => h('option', `Page ${i + 1}`)));
  let page = 0;

  async function turnTo(wanted) {
    page = wanted;
    const from = page * perPage;
    const to = Math.min(length, from + perPage);
    [previous.disabled, next.disabled, choice.selectedIndex] = [page === 0, page === pages - 1, page];
    body.setAttribute('aria-busy', true);
    const items = await itemsOf(whatIf, list, start + from, start + to);
    // A later turn may have overtaken this one.
    if (page === wanted) {
      range.textContent = `${(from + 1).toLocaleString('en')}–${to.toLocaleString('en')} of ${length.toLocaleString('en')}`;
      body.replaceChildren(render(items));
      body.setAttribute('aria-busy', false);
    }
  }

  await turnTo(0);
  return h('div.stack', pages > 1 && h('div.inline.pager', previous, choice, next, range), body);
}
