package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A local variable, parameter or local function. It is in scope before it is defined. */
final class Local extends Element {
  /** Where the name stands. */
  final int offset;

  /** Null until inference gets past the declaration. */
  @Nullable Definition definition;

  /** The value of a {@code const} variable. */
  @Nullable IrExpression constant;

  /** For a local function, its parameters; null for a variable. */
  @Nullable Formals function;

  /** Why the variable cannot be used, if the cases that share a body do not agree on it. */
  @Nullable String conflict;

  /** Whether inference is inside the guard of the pattern that declares this. */
  boolean isInGuard;

  /** What a declaration says about a variable. */
  record Definition(Variable variable, FlowVariable flow, boolean isFinal, boolean isLate) {
    DartType type() {
      return flow.declaredType();
    }
  }

  Local(Name name) {
    super(name.text());
    offset = name.offset();
  }
}
