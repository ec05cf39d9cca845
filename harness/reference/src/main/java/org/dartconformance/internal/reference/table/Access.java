package org.dartconformance.internal.reference.table;

/** What a use does with the member. A compound assignment is a read, an operator and a write. */
public enum Access {
  /** {@code e.g}, for a getter or a variable. */
  READ,
  /** {@code e.s = v}. */
  WRITE,
  /** {@code e.m} or {@code C.new}, with no arguments. */
  TEAR_OFF,
  /** {@code e.m()}, or {@code f()} for a top-level function. */
  CALL,
  /** {@code e()}, which calls the {@code call} of the value. */
  IMPLICIT_CALL,
  /** An object where a function is expected, which tears off its {@code call}. */
  IMPLICIT_TEAR_OFF,
  /** {@code a + b}, {@code -a} or {@code a == b}. */
  OPERATOR,
  /** {@code e[i]}. */
  INDEX_READ,
  /** {@code e[i] = v}. */
  INDEX_WRITE,
  /** {@code C()} or {@code C.name()}. */
  CONSTRUCT,
  /** {@code super(...)}, {@code this(...)} or a factory's {@code = C}. */
  DELEGATE
}
