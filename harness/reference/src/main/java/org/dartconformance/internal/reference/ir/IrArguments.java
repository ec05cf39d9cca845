package org.dartconformance.internal.reference.ir;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** The type arguments of a call, and its value arguments in the order of evaluation. */
public record IrArguments(List<DartType> types, List<Argument> values) {
  /** No arguments. */
  public static final IrArguments NONE = new IrArguments(List.of(), List.of());

  /** An argument or a record field; it is positional if it has no name. */
  public record Argument(@Nullable String name, IrExpression value) {}

  /** Whether these are the arguments of a binary operator: one positional value and no types. */
  public boolean isOneOperand() {
    return values.size() == 1 && values.get(0).name() == null && types.isEmpty();
  }

  /** Positional arguments only. */
  public static IrArguments of(IrExpression... positional) {
    List<Argument> values = new ArrayList<>(positional.length);
    for (IrExpression value : positional) {
      values.add(new Argument(null, value));
    }
    return new IrArguments(List.of(), values);
  }
}
