package org.dartconformance.internal.reference.table;

/** How the source says where the member is to be found. */
public enum Naming {
  /** After or on a value: {@code e.m}, {@code this.m}, {@code a + b}, {@code C(m: p)}. */
  RECEIVER,
  /** {@code m} or {@code prefix.m}, with neither a value nor a type before it. */
  BARE,
  /** {@code super.m}. */
  SUPER,
  /** {@code E(e).m}. */
  EXPLICIT_EXTENSION,
  /** {@code C.m} or {@code C()}, where {@code C} is a class, mixin, enum or any extension. */
  DECLARATION,
  /** {@code A.m} or {@code A()}, where {@code A} is a type alias. */
  ALIAS,
  /** {@code X.m}, where {@code X} is a type variable. */
  TYPE_VARIABLE,
  /** {@code .m}. */
  SHORTHAND
}
