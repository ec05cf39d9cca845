package org.dartconformance.internal.reference.design.metaobjects;

import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.TypeArgumentDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;

/** The bound {@code X static extends I}: the metaobject of {@code X} is an {@code I}. */
final class StaticBounds implements TypeArgumentDesign {
  /** The static type of a type as an expression. */
  static DartType metaobjectTypeOf(DartType type, CoreTypes core) {
    DartType bound =
        type instanceof TypeParameterType variable && !variable.hasQuestion()
            ? variable.element().staticBound()
            : null;
    return bound == null ? Types.ofTypeObject(type, core) : TypeIntersections.withType(bound, core);
  }

  @Override
  public void checkTypeArgument(
      TypeParameterElement parameter,
      DartType argument,
      Substitution arguments,
      Reporter reporter,
      int offset) {
    if (parameter.staticBound() == null) {
      return;
    }
    DartType wanted = arguments.apply(parameter.staticBound());
    DartType offered = metaobjectTypeOf(argument, parameter.core());
    boolean hasError =
        offered instanceof InterfaceType named && named.element().hasInvalidSupertype();
    if (!hasError && !Subtyping.isSubtype(offered, wanted)) {
      reporter.error(
          offset,
          Kind.BOUND_VIOLATION,
          "The type argument '" + argument + "' does not statically implement '" + wanted + "'.");
    }
  }
}
