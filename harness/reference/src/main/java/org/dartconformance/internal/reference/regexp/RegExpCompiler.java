package org.dartconformance.internal.reference.regexp;

import static org.dartconformance.internal.reference.regexp.Backtracker.FAIL;
import static org.dartconformance.internal.reference.regexp.Backtracker.SUCCEED;
import static org.dartconformance.internal.reference.regexp.Backtracker.UNSET;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns terms into steps (ECMAScript, "Pattern Semantics"). Each method takes the step that follows
 * its term, and gives the term's first step. Group n has its bounds in registers 2n and 2n + 1.
 */
final class RegExpCompiler {
  private final List<Backtracker.Step> steps = new ArrayList<>();
  private final RegExpFlags flags;
  private final List<String> groupNames;
  private int registerCount;

  RegExpCompiler(RegExpFlags flags, List<String> groupNames) {
    this.flags = flags;
    this.groupNames = groupNames;
    this.registerCount = 2 * groupNames.size();
  }

  /** A search that can run the steps compiled so far. */
  Backtracker newSearch(String input) {
    return new Backtracker(steps, registerCount, input);
  }

  /** Inside a lookbehind, matching goes {@code backward}: from right to left. */
  int compile(Term term, boolean backward, int next) {
    if (term instanceof Term.Alternatives alternatives) {
      return alternatives(alternatives.choices(), backward, next);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence.parts(), backward, next);
    } else if (term instanceof Term.OneOf oneOf) {
      return add(
          state -> consume(state, oneOf.characters(), oneOf.negated(), backward) ? next : FAIL);
    } else if (term instanceof Term.Group group) {
      return group(group, backward, next);
    } else if (term instanceof Term.BackReference reference) {
      return add(state -> consumeCapture(state, reference.group(), backward) ? next : FAIL);
    } else if (term instanceof Term.NamedReference reference) {
      return compile(new Term.BackReference(groupNames.indexOf(reference.name())), backward, next);
    } else if (term instanceof Term.Lookaround lookaround) {
      return lookaround(lookaround, next);
    } else if (term instanceof Term.Repetition repetition) {
      return repetition(repetition, backward, next);
    }
    return anchor((Term.Anchor) term, next);
  }

  private int add(Backtracker.Step step) {
    steps.add(step);
    return steps.size() - 1;
  }

  private int alternatives(List<Term> choices, boolean backward, int next) {
    int rest = compile(choices.get(choices.size() - 1), backward, next);
    for (int i = choices.size() - 2; i >= 0; i--) {
      int first = compile(choices.get(i), backward, next);
      int second = rest;
      rest = add(state -> state.choose(first, second));
    }
    return rest;
  }

  private int sequence(List<Term> parts, boolean backward, int next) {
    int step = next;
    for (int i = 0; i < parts.size(); i++) {
      step = compile(parts.get(backward ? i : parts.size() - 1 - i), backward, step);
    }
    return step;
  }

  /** The capture is set only when the group ends, so a reference inside it sees none. */
  private int group(Term.Group group, boolean backward, int next) {
    int entered = registerCount++;
    int close =
        add(
            state -> {
              state.set(2 * group.number(), Math.min(state.get(entered), state.position));
              state.set(2 * group.number() + 1, Math.max(state.get(entered), state.position));
              return next;
            });
    int body = compile(group.body(), backward, close);
    return add(
        state -> {
          state.set(entered, state.position);
          return body;
        });
  }

  private int lookaround(Term.Lookaround lookaround, int next) {
    int body = compile(lookaround.body(), lookaround.behind(), add(state -> SUCCEED));
    return add(
        state -> {
          int start = state.position;
          boolean found = state.matches(body);
          state.position = start;
          return found == lookaround.negated() ? FAIL : next;
        });
  }

  /** RepeatMatcher: each round clears the body's captures, and an optional one may not be empty. */
  private int repetition(Term.Repetition loop, boolean backward, int next) {
    int rounds = registerCount++;
    int roundStart = registerCount++;
    // The steps form a cycle, so this one is filled in below.
    int decide = add(state -> FAIL);
    int endRound =
        add(
            state -> {
              if (state.get(rounds) >= loop.min() && state.position == state.get(roundStart)) {
                return FAIL;
              }
              state.set(rounds, state.get(rounds) + 1);
              return decide;
            });
    int body = compile(loop.body(), backward, endRound);
    int beginRound =
        add(
            state -> {
              state.set(roundStart, state.position);
              for (int group = loop.firstGroup(); group < loop.endGroup(); group++) {
                state.set(2 * group, UNSET);
                state.set(2 * group + 1, UNSET);
              }
              return body;
            });
    steps.set(
        decide,
        state -> {
          if (state.get(rounds) < loop.min()) {
            return beginRound;
          } else if (state.get(rounds) >= loop.max()) {
            return next;
          }
          return loop.greedy() ? state.choose(beginRound, next) : state.choose(next, beginRound);
        });
    return add(
        state -> {
          state.set(rounds, 0);
          return decide;
        });
  }

  private int anchor(Term.Anchor anchor, int next) {
    CharacterSet word = CharacterSet.wordCharacters(flags);
    return add(
        state -> {
          int before = characterAt(state.input, state.position, true);
          int after = characterAt(state.input, state.position, false);
          boolean isBoundary =
              (before >= 0 && word.contains(before)) != (after >= 0 && word.contains(after));
          boolean holds =
              switch (anchor) {
                case START -> endsLine(before);
                case END -> endsLine(after);
                case WORD_BOUNDARY -> isBoundary;
                case NOT_WORD_BOUNDARY -> !isBoundary;
              };
          return holds ? next : FAIL;
        });
  }

  private boolean endsLine(int character) {
    return character < 0
        || (flags.multiLine() && CharacterSet.LINE_TERMINATORS.contains(character));
  }

  /** BackreferenceMatcher: a reference to a group that has captured nothing matches as empty. */
  private boolean consumeCapture(Backtracker state, int group, boolean backward) {
    int start = state.get(2 * group);
    int end = state.get(2 * group + 1);
    for (int done = 0; done < end - start; ) {
      int character = characterAt(state.input, backward ? end - done : start + done, backward);
      if (!consume(state, CharacterSet.range(character, character), false, backward)) {
        return false;
      }
      done += Character.charCount(character);
    }
    return true;
  }

  /** CharacterSetMatcher: a class is negated after case has been ignored. */
  private boolean consume(Backtracker state, CharacterSet set, boolean negated, boolean backward) {
    int character = characterAt(state.input, state.position, backward);
    if (character < 0 || splitsCharacter(state.input, state.position)) {
      return false;
    }
    state.position += (backward ? -1 : 1) * Character.charCount(character);
    boolean isMember =
        flags.ignoreCase()
            ? LetterCases.of(flags).containsInAnyCase(set, character)
            : set.contains(character);
    return isMember != negated;
  }

  boolean splitsCharacter(String input, int index) {
    return flags.unicode() && index > 0 && input.codePointAt(index - 1) > Character.MAX_VALUE;
  }

  /** The character after a position, or before it; -1 at the edge of the input. */
  private int characterAt(String input, int position, boolean before) {
    if (position == (before ? 0 : input.length())) {
      return -1;
    }
    if (flags.unicode()) {
      return before ? input.codePointBefore(position) : input.codePointAt(position);
    }
    return input.charAt(before ? position - 1 : position);
  }
}
