package org.dartconformance.internal.reference.inference.invocation;

import java.util.function.Function;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * An argument that is yet to be inferred.
 *
 * @param offset where it stands, or its name if it has one
 * @param expression null if the source has no expression for it
 * @param inference infers it in a context type
 */
public record Actual(
    @Nullable String name,
    int offset,
    @Nullable Expression expression,
    Function<DartType, Typed> inference) {

  public static Actual of(ExpressionInferrer expressions, Expression value) {
    return of(expressions, new Arguments.Argument(null, value));
  }

  public static Actual of(ExpressionInferrer expressions, Arguments.Argument argument) {
    Name name = argument.name();
    Expression value = argument.value();
    return new Actual(
        name == null ? null : name.text(),
        name == null ? value.offset() : name.offset(),
        value,
        context -> expressions.infer(value, context));
  }

  public static Actual inferred(@Nullable String name, int offset, Typed value) {
    return new Actual(name, offset, null, context -> value);
  }

  public Typed infer(DartType context) {
    return inference.apply(context);
  }

  /** Where an error about its value is reported. */
  int valueOffset() {
    return expression == null ? offset : ErrorOffsets.of(expression);
  }

  /** The function literal that this is, perhaps in parentheses. */
  public Expression.@Nullable FunctionLiteral functionLiteral() {
    return expression != null
            && expression.withoutParentheses() instanceof Expression.FunctionLiteral literal
        ? literal
        : null;
  }
}
