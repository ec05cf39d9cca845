package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A formal parameter as it is written.
 *
 * @param scope where the names in its declaration are looked up
 */
public record Formal(Parameter declaration, Scope scope) {
  /** Null for an implicit parameter, such as that of a field's setter. */
  public static @Nullable Formal of(@Nullable ParameterElement parameter) {
    if (parameter == null) {
      return null;
    }
    ExecutableElement owner = parameter.owner();
    if (owner.origin() == Origin.FORWARDING_CONSTRUCTOR) {
      return of(parameter.superParameter());
    }
    Parameter declaration = parameter.declaration();
    return declaration == null ? null : new Formal(declaration, owner.scope());
  }
}
