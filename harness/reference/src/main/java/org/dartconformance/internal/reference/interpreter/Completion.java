package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.ir.Label;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * How a statement ended, if not by throwing (Specification, "Statement Completion").
 *
 * @param value what a {@code return} gave, and otherwise null
 */
record Completion(Kind kind, @Nullable Label target, Object value) {
  static final Completion NORMAL = new Completion(Kind.NORMAL, null, Null.VALUE);

  enum Kind {
    NORMAL,
    BREAK,
    CONTINUE,
    RETURN
  }

  static Completion returning(Object value) {
    return new Completion(Kind.RETURN, null, value);
  }

  boolean isNormal() {
    return kind == Kind.NORMAL;
  }

  boolean continues(Label label) {
    return kind == Kind.CONTINUE && target == label;
  }

  /** Turns a {@code break} to this label into a normal completion; leaves others as they are. */
  Completion leaving(Label label) {
    return kind == Kind.BREAK && target == label ? NORMAL : this;
  }
}
