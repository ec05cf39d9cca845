package org.dartconformance.internal.reference.design.defaultscopes;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Starts;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.resolution.ContextTypeDesign;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.resolution.ShorthandLookup;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.jspecify.annotations.Nullable;

/** Warns of a shorthand that has no clause, and looks in a promoted or an inferred type. */
final class InferredScopeWarnings implements ContextTypeDesign {
  @Override
  public void seeAssignment(
      Expression value, DartType declared, DartType promoted, CoreTypes core, Reporter reporter) {
    if (ShorthandLookup.declarationOf(declared, core)
        != ShorthandLookup.declarationOf(promoted, core)) {
      warn(value, "promotion", reporter);
    }
  }

  @Override
  public void seeArgument(
      Expression argument,
      @Nullable Formal parameter,
      DartType type,
      List<TypeParameterElement> inferred,
      Reporter reporter) {
    boolean hasClause = parameter != null && parameter.declaration().defaultScope() != null;
    if (!hasClause
        && type instanceof TypeParameterType variable
        && inferred.contains(variable.element())) {
      warn(argument, "inference", reporter);
    }
  }

  private static void warn(Expression value, String source, Reporter reporter) {
    if (value instanceof Expression.ShorthandChain) {
      reporter.warning(
          Starts.of(value),
          Kind.INFERRED_DEFAULT_SCOPE,
          "This shorthand is looked up in a type that comes from " + source + ".");
    }
  }
}
