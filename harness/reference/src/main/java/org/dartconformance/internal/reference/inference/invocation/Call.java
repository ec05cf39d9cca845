package org.dartconformance.internal.reference.inference.invocation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.type.DartType;

/**
 * All of a call but its callee.
 *
 * @param listOffset where the argument list opens
 * @param context the context type of the result
 */
public record Call(
    int offset,
    List<TypeAnnotation> typeArguments,
    int listOffset,
    List<Actual> arguments,
    DartType context) {

  public static Call of(
      ExpressionInferrer expressions,
      int offset,
      List<TypeAnnotation> typeArguments,
      Arguments arguments,
      DartType context) {
    List<Actual> actuals = new ArrayList<>(arguments.list().size());
    for (Arguments.Argument argument : arguments.list()) {
      actuals.add(Actual.of(expressions, argument));
    }
    return new Call(offset, typeArguments, arguments.offset(), actuals, context);
  }

  public static Call operator(int offset, DartType context, Actual... operands) {
    return new Call(offset, List.of(), offset, List.of(operands), context);
  }

  public Call in(DartType otherContext) {
    return new Call(offset, typeArguments, listOffset, arguments, otherContext);
  }

  public Call withTypeArguments(List<TypeAnnotation> others) {
    return new Call(offset, others, listOffset, arguments, context);
  }

  public Call withoutTypeArguments() {
    return withTypeArguments(List.of());
  }

  /** The same call, with each argument inferred another way. */
  public Call withInference(BiFunction<Actual, DartType, Typed> inference) {
    List<Actual> changed = new ArrayList<>(arguments.size());
    for (Actual argument : arguments) {
      changed.add(
          new Actual(
              argument.name(),
              argument.offset(),
              argument.expression(),
              hint -> inference.apply(argument, hint)));
    }
    return new Call(offset, typeArguments, listOffset, changed, context);
  }

  public int positionalCount() {
    int count = 0;
    for (Actual argument : arguments) {
      count += argument.name() == null ? 1 : 0;
    }
    return count;
  }

  /** For each argument, how many positional arguments come before it. */
  int[] positions() {
    int[] positions = new int[arguments.size()];
    for (int i = 1; i < positions.length; i++) {
      positions[i] = positions[i - 1] + (arguments.get(i - 1).name() == null ? 1 : 0);
    }
    return positions;
  }
}
