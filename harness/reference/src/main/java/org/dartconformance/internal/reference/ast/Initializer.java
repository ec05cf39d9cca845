package org.dartconformance.internal.reference.ast;

import org.jspecify.annotations.Nullable;

/** An entry of a constructor's initializer list. A null name is the unnamed constructor. */
public sealed interface Initializer extends Node {
  /** {@code this.field = value}. */
  record FieldInitializer(int offset, Name field, Expression value) implements Initializer {}

  /** {@code super.name(arguments)}. */
  record SuperInitializer(int offset, @Nullable Name name, Arguments arguments)
      implements Initializer {}

  /** {@code this.name(arguments)}. */
  record RedirectingInitializer(int offset, @Nullable Name name, Arguments arguments)
      implements Initializer {}

  /** {@code assert(condition, message)}. */
  record AssertInitializer(int offset, Expression condition, @Nullable Expression message)
      implements Initializer {}
}
