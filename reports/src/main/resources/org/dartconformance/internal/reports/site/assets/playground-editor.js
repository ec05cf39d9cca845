// The editor, with a tab for each file, and marks for errors and for uses that change their meaning.
/* global h, visible, CodeMirror, MAIN, isFilePath */
/* exported Editor */
'use strict';

const MOST_MARKS = 200;

class Editor {
  #documents = new Map();
  #path = MAIN;
  #tabs = h('div.tabs', {role: 'group', 'aria-label': 'Files'});
  #area = h('div');
  #view;
  #onChange;
  element = h('div.card.editor', h('div.files', this.#tabs, this.#newFileForm()), this.#area);

  /** Call this once the element is on the page. `onPoint` gets a path and an offset. */
  start({onChange, onPoint, onRun}) {
    this.#onChange = onChange;
    this.#view = CodeMirror(this.#area, {
      theme: 'dashboard',
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      tabSize: 2,
      screenReaderLabel: 'The program',
      // Tab is left to the browser, so that the keyboard can leave the editor.
      extraKeys: {'Tab': false, 'Shift-Tab': false, 'Ctrl-Enter': onRun, 'Cmd-Enter': onRun},
    });
    const pointAt = (position) => onPoint(this.#path, this.#view.indexFromPos(position));
    this.#view.on('changes', onChange);
    this.#view.on('beforeChange', (view, change) => {
      if (change.origin === 'paste') {
        change.update(change.from, change.to, change.text.map((line) => line.replace(/\r$/, '')));
      }
    });
    this.#view.on('cursorActivity', () => pointAt(this.#view.getCursor()));
    this.#area.addEventListener('mousemove', ({clientX, clientY}) => {
      const position = this.#view.coordsChar({left: clientX, top: clientY}, 'window');
      // The position is the nearest gap between characters, which may be after the one pointed at.
      pointAt({line: position.line, ch: Math.max(0, position.ch - (position.xRel < 0 ? 1 : 0))});
    });
    this.#area.addEventListener('mouseleave', () => pointAt(this.#view.getCursor()));
  }

  /** `[path, text]` pairs, with main.dart first. */
  get files() {
    return [...this.#documents].map(([path, content]) => [path, content.getValue()]);
  }

  set files(files) {
    this.#documents = new Map(files.map(([path, text]) => [path, Editor.#documentOf(text)]));
    this.#open(MAIN);
  }

  /** Splits at line feeds alone, so that a carriage return in a program is kept. */
  static #documentOf(text) {
    return CodeMirror.Doc(text, 'dart', 0, '\n');
  }

  goTo({file, line, column}) {
    if (this.#documents.has(file)) {
      this.#open(file);
      this.#view.setCursor(line - 1, column - 1);
      this.#view.focus();
    }
  }

  mark(diagnostics, changedUses) {
    this.#view.operation(() => {
      this.#documents.forEach((content) => content.getAllMarks().forEach((mark) => mark.clear()));
      for (const {file, start, end} of changedUses.slice(0, MOST_MARKS)) {
        const content = this.#documents.get(file);
        content?.markText(content.posFromIndex(start), content.posFromIndex(end), {className: 'changed-use'});
      }
      diagnostics.slice(0, MOST_MARKS).forEach((diagnostic) => this.#underline(diagnostic));
    });
  }

  /** A diagnostic has no length, so this takes the word at its place, or else one character. */
  #underline({file, line, column, severity, message}) {
    const content = this.#documents.get(file);
    const text = content?.getLine(line - 1);
    if (text) {
      const start = Math.max(0, Math.min(column, text.length) - 1);
      const [word] = text.slice(start).match(/^[\w$]+|^[^]/);
      content.markText({line: line - 1, ch: start}, {line: line - 1, ch: start + word.length},
          {className: `underlined-${severity}`, attributes: {title: visible(message)}});
    }
  }

  #open(path) {
    this.#path = path;
    if (this.#view.getDoc() !== this.#documents.get(path)) {
      this.#view.swapDoc(this.#documents.get(path));
    }
    const choose = (each) => () => {
      this.#open(each);
      this.#view.focus();
    };
    this.#tabs.replaceChildren(...[...this.#documents.keys()].map((each) => h('span.tab',
        h('button', {type: 'button', 'aria-pressed': String(each === path), click: choose(each)}, each),
        each !== MAIN && h('button', {type: 'button', 'aria-label': `Remove ${each}`, click: () => this.#remove(each)}, '×'))));
  }

  #remove(path) {
    if (this.#documents.get(path).getValue() === '' || confirm(`Remove ${path} and its text?`)) {
      this.#documents.delete(path);
      this.#open(this.#path === path ? MAIN : this.#path);
      this.#view.focus();
      this.#onChange();
    }
  }

  #newFileForm() {
    const name = h('input', {
      'type': 'text', 'placeholder': 'lib.dart', 'aria-label': 'Name of a new file', 'autocapitalize': 'off',
      'input': () => name.setCustomValidity(''),
    });
    const add = (event) => {
      event.preventDefault();
      const path = name.value.trim() || name.placeholder;
      if (!isFilePath(path) || this.#documents.has(path)) {
        name.setCustomValidity('Give a relative path that no other file has, such as src/shapes.dart.');
        name.reportValidity();
        return;
      }
      name.value = '';
      this.#documents.set(path, Editor.#documentOf(''));
      this.#open(path);
      this.#view.focus();
      this.#onChange();
    };
    return h('form', {submit: add}, name, h('button', 'Add file'));
  }
}
