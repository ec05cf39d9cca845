package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.type.FunctionType;

/** What a call knows of the function that it calls. */
record Callee(FunctionType type, Formals formals) {
  static Callee of(ExecutableElement declaration, FunctionType type) {
    return new Callee(type, Formals.of(declaration));
  }
}
