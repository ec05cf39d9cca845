package org.dartconformance.internal.reference.inference.context;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.ir.Variables;

/** Holds values that lowered code needs more than once, or later than they are computed. */
public final class Temporaries {
  private final Variables variables;
  private final List<Held> held = new ArrayList<>(2);

  private record Held(Variable variable, IrExpression value) {}

  public Temporaries(Variables variables) {
    this.variables = variables;
  }

  /** Code that reads the value, which is computed once, after those held before it. */
  public IrExpression hold(IrExpression value) {
    if (value instanceof IrExpression.Literal || value instanceof IrExpression.This) {
      return value;
    }
    Variable variable = variables.temporary();
    held.add(new Held(variable, value));
    return new IrExpression.Read(variable);
  }

  public Typed hold(Typed value) {
    return value.withCode(hold(value.code()));
  }

  /** The result, preceded by the computation of all that is held. */
  public Typed around(Typed result) {
    IrExpression code = result.code();
    for (int i = held.size() - 1; i >= 0 && code != IrExpression.INVALID; i--) {
      code = new IrExpression.Let(held.get(i).variable(), held.get(i).value(), code);
    }
    return result.withCode(code);
  }
}
