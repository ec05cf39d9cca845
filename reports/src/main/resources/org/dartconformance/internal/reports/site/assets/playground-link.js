// A program as the fragment of an address: #code=BASE64URL&flags=a,b&files=BASE64URL
/* exported MAIN, BrokenLink, isFilePath, readLink, writeLink, LONGEST_LINK */
'use strict';

const MAIN = 'main.dart';
const LONGEST_LINK = 200000;

class BrokenLink extends Error {}

/** A relative path, as a case's `files` may have. */
function isFilePath(path) {
  return path.length <= 200 && !/[\p{Cc}\\:]/u.test(path) &&
      path.split('/').every((step) => !['', '.', '..'].includes(step));
}

function toBase64Url(text) {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(name, encoded) {
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replace(/ /g, '+').replaceAll('_', '/')), (unit) => unit.charCodeAt(0));
    return new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes);
  } catch {
    throw new BrokenLink(`Its “${name}” is not UTF-8 text in Base64URL. It may have been cut short.`);
  }
}

function readFurtherFiles(text) {
  let files = null;
  try {
    files = JSON.parse(text);
  } catch {
    // Reported below, like any other value that is no object.
  }
  const isFile = ([path, content]) => isFilePath(path) && path !== MAIN && typeof content === 'string';
  if (files === null || typeof files !== 'object' || Array.isArray(files) || !Object.entries(files).every(isFile)) {
    throw new BrokenLink('Its “files” is not a JSON object from relative paths to texts.');
  }
  return Object.entries(files);
}

/** The program `{files, flags}` of a fragment, or null if it names none. */
function readLink(fragment) {
  if (fragment.length > LONGEST_LINK) {
    throw new BrokenLink(`It is too long: the limit is ${LONGEST_LINK.toLocaleString('en')} characters.`);
  }
  const parts = new URLSearchParams(fragment.slice(1));
  if (!parts.has('code')) {
    if (fragment.includes('=')) {
      throw new BrokenLink('It has no “code”.');
    }
    return null;
  }
  const further = parts.has('files') ? readFurtherFiles(fromBase64Url('files', parts.get('files'))) : [];
  return {
    files: [[MAIN, fromBase64Url('code', parts.get('code'))], ...further],
    flags: (parts.get('flags') ?? '').split(',').filter(Boolean),
  };
}

/** The first file is main.dart. */
function writeLink({files: [[, source], ...further], flags}) {
  return [
    `#code=${toBase64Url(source)}`,
    flags.length > 0 && `flags=${flags.join(',')}`,
    further.length > 0 && `files=${toBase64Url(JSON.stringify(Object.fromEntries(further)))}`,
  ].filter(Boolean).join('&');
}
