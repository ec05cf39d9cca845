package org.dartconformance.internal.reference.regexp;

import java.util.List;

/** A part of a parsed pattern. */
sealed interface Term {
  /** {@code a|b}. */
  record Alternatives(List<Term> choices) implements Term {}

  /** {@code ab}. */
  record Sequence(List<Term> parts) implements Term {}

  /** A literal character, {@code .}, an escape such as {@code \d}, or a class. */
  record OneOf(CharacterSet characters, boolean negated) implements Term {}

  /** {@code (body)} or {@code (?<name>body)}. */
  record Group(int number, Term body) implements Term {}

  /** {@code \1}. */
  record BackReference(int group) implements Term {}

  /** {@code \k<name>}, which may stand before its group. */
  record NamedReference(String name) implements Term {}

  /** {@code (?=body)}, {@code (?!body)}, {@code (?<=body)} or {@code (?<!body)}. */
  record Lookaround(Term body, boolean behind, boolean negated) implements Term {}

  /**
   * A quantified term. Its body has the groups from {@code firstGroup} to before {@code endGroup}.
   */
  record Repetition(Term body, int min, int max, boolean greedy, int firstGroup, int endGroup)
      implements Term {}

  /** {@code ^}, {@code $}, {@code \b} and {@code \B}. */
  enum Anchor implements Term {
    START,
    END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY
  }
}
