// Builds pages from nodes. Nothing here parses markup, so users' text stays text.
/* exported h, svg, visible, query, address, keepInAddress, show, count, groupBy */
'use strict';

const query = new URLSearchParams(location.search);

/** Spells out control characters, and those that reorder text. */
function visible(text) {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.codePointAt(0);
    if (character === '\n' || character === '\t') {
      return character;
    }
    return code < 0x20 ? String.fromCodePoint(0x2400 + code) : `\\u{${code.toString(16)}}`;
  });
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value);
    }
  }
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) {
      element.append(child);
    } else if (child || child === 0) {
      element.append(visible(String(child)));
    }
  }
  return element;
}

/** An element such as `h('a.tag', {href}, 'text')`. A function is a listener; false is left out. */
function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  return fill(element, attributes, rest);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** The address of a page, without its empty parameters. */
function address(page, parameters) {
  const search = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value));
  const readable = search.toString().replaceAll('%2F', '/').replaceAll('%40', '@');
  return `${page}.html${readable && '?'}${readable}`;
}

function keepInAddress(page, parameters) {
  history.replaceState(null, '', address(page, parameters));
}

/** Fills the page, and goes to the part that the address names. */
function show(title, ...content) {
  document.title = `${visible(title)} · Dart conformance`;
  fill(document.querySelector('main'), {}, content);
  if (location.hash) {
    location.replace(location.href);
  }
}

function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

function groupBy(items, keysOf) {
  const groups = new Map();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      if (!groups.has(key)) {
        groups.set(key, []);
      }
      groups.get(key).push(item);
    }
  }
  return groups;
}
