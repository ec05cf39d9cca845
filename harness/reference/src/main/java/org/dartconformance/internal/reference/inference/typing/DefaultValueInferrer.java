package org.dartconformance.internal.reference.inference.typing;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * A default value is a constant of its parameter's type (language specification, "Optional
 * Formals").
 */
public final class DefaultValueInferrer {
  private final ConstantContexts constantContexts;
  private final ShorthandPlaces shorthandPlaces;
  private final ExpressionInferrer expressions;

  public DefaultValueInferrer(
      ConstantContexts constantContexts,
      ShorthandPlaces shorthandPlaces,
      ExpressionInferrer expressions) {
    this.constantContexts = constantContexts;
    this.shorthandPlaces = shorthandPlaces;
    this.expressions = expressions;
  }

  public Typed infer(Expression value, DartType type, @Nullable Formal parameter) {
    shorthandPlaces.redirectArgument(value, parameter);
    return constantContexts.required(value.offset(), () -> expressions.assigned(value, type));
  }
}
