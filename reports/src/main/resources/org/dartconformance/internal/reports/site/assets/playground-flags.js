// The switches for the flags.
/* global h, address, suite, prose */
/* exported FlagSwitches */
'use strict';

class FlagSwitches {
  #flags = new Map();
  #list = h('ul.rows');
  #notice = h('div', {role: 'status'});
  element = h('aside.card.switches', {'aria-label': 'Designs'}, h('h2', 'Designs'), this.#notice, this.#list);

  /** `flags` are the reference's own, each with `id` and `conflicts`. The report adds their summaries. */
  start(flags, onChange) {
    for (const {id, conflicts} of flags) {
      const {summary = '', status = 'not in these runs'} = suite.flags.get(id) ?? {};
      const change = () => {
        this.#settleConflicts(id);
        onChange();
      };
      const input = h('input', {type: 'checkbox', role: 'switch', value: id, change});
      this.#flags.set(id, {id, conflicts, summary, status, input});
    }
  }

  /** The flags that are on. */
  get chosen() {
    return [...this.#flags.values()].filter(({input}) => input.checked).map(({id}) => id);
  }

  /** Those of them that today's Dart has. */
  get shipped() {
    return this.chosen.filter((id) => this.#flags.get(id).status === 'shipped');
  }

  /** Turns on just these and lists them first. Returns those that the reference lacks. */
  choose(ids) {
    const flags = [...this.#flags.values()];
    flags.forEach(({id, input}) => { input.checked = ids.includes(id); });
    const rank = ({input, status}) => (input.checked ? 0 : 2) + (status === 'shipped' ? 1 : 0);
    this.#list.replaceChildren(...[...flags].sort((a, b) => rank(a) - rank(b)).map(FlagSwitches.#row));
    const clash = flags.find(({id}) => ids.includes(id) && this.#rivalsOf(id).length > 0);
    this.#say(clash && `${clash.id} contradicts ${this.#rivalsOf(clash.id).join(' and ')}. Switch one off.`);
    return ids.filter((id) => !this.#flags.has(id));
  }

  #rivalsOf(id) {
    return this.#flags.get(id).conflicts.filter((other) => this.#flags.get(other).input.checked);
  }

  #settleConflicts(id) {
    const rivals = this.#flags.get(id).input.checked ? this.#rivalsOf(id) : [];
    rivals.forEach((other) => { this.#flags.get(other).input.checked = false; });
    this.#say(rivals.length > 0 &&
        `Switched off ${rivals.join(' and ')}: it contradicts ${id}, since they give opposite answers to one question.`);
  }

  #say(text) {
    this.#notice.replaceChildren(...(text ? [h('p.notice', text)] : []));
  }

  static #row({id, conflicts, summary, status, input}) {
    return h('li',
        h('label', input, h('b', id), h('small.muted', status)),
        summary && h('p.muted', prose(summary), status !== 'shipped' &&
            [' ', h('a', {'href': address('designs', {flag: id}), 'aria-label': `More on ${id}`}, 'More')]),
        conflicts.length > 0 && h('p.conflicts', `Contradicts ${conflicts.join(', ')}.`));
  }
}
