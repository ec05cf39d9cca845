package org.dartconformance.internal.reference.inference.invocation;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** What a call knows of the function that it calls. */
public record Callee(FunctionType type, Formals formals, @Nullable ExecutableElement declaration) {
  /** A function value or a local function. */
  public Callee(FunctionType type, Formals formals) {
    this(type, formals, null);
  }

  public static Callee of(ExecutableElement declaration, FunctionType type) {
    return new Callee(type, Formals.of(declaration), declaration);
  }

  /** The type of a positional parameter, which is invalid if the function has too few. */
  public static DartType parameterType(FunctionType function, int index) {
    return index < function.positional().size()
        ? function.positional().get(index)
        : InvalidType.INSTANCE;
  }
}
