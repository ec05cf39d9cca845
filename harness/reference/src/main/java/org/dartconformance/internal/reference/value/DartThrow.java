package org.dartconformance.internal.reference.value;

import org.jspecify.annotations.Nullable;

/** A thrown Dart object, with its stack trace. */
public final class DartThrow extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Object value;
  private final transient @Nullable Object trace;

  /** Throws {@code value} from here. */
  public DartThrow(Object value) {
    this(value, null);
  }

  /** Throws {@code value} with the Dart {@code StackTrace} that it had before. */
  public DartThrow(Object value, @Nullable Object trace) {
    super(null, null, false, false);
    this.value = value;
    this.trace = trace;
  }

  /** The thrown object. */
  public Object value() {
    return value;
  }

  /** The Dart {@code StackTrace}, or null if none has been made yet. */
  public @Nullable Object trace() {
    return trace;
  }
}
