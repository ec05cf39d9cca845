package org.dartconformance.internal.reference.inference.context;

import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A local variable, parameter or local function. It is in scope before it is defined. */
public final class Local extends Element {
  /** Where the name stands. */
  public final int offset;

  /** Null until inference gets past the declaration. */
  public @Nullable Definition definition;

  /** The value of a {@code const} variable. */
  public @Nullable IrExpression constant;

  /** For a local function, its parameters; null for a variable. */
  public @Nullable Formals function;

  /** Why the variable cannot be used, if the cases that share a body do not agree on it. */
  public @Nullable String conflict;

  /** Whether inference is inside the guard of the pattern that declares this. */
  public boolean isInGuard;

  /** Whether inference is in an initializer of the primary constructor that has this parameter. */
  public boolean isInPrimaryInitializer;

  /** What a declaration says about a variable. */
  public record Definition(Variable variable, FlowVariable flow, boolean isFinal, boolean isLate) {
    public DartType type() {
      return flow.declaredType();
    }
  }

  public Local(Name name) {
    super(name.text());
    offset = name.offset();
  }
}
