package org.dartconformance.internal.reference.table;

/** Something about a use's surroundings. A use has any number of these. */
public enum Trait {
  /** A part of {@code t op= v}, {@code t ??= v} or {@code t++}. */
  COMPOUND,
  /** Right after {@code ?.}, {@code ?[} or {@code ?..}. */
  NULL_AWARE,
  /** The first selector of a cascade section. */
  CASCADE,
  /** In a pattern: a getter, a relational operator, or a part of a constant. */
  PATTERN,
  /** In code that has to be constant. */
  CONSTANT,
  /** The member, or the declaration before it, is named through an import prefix. */
  PREFIXED
}
