package org.dartconformance.internal.reference.inference.context;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;

/**
 * The open {@code ?.} guards, each of which skips the rest of its selector chain (null safety
 * specification, "Null aware operator").
 */
public final class NullShorting {
  private final CodeEnvironment env;
  private final List<Guard> guards = new ArrayList<>(0);

  private record Guard(Variable variable, IrExpression receiver, FlowState skipped) {}

  public NullShorting(CodeEnvironment env) {
    this.env = env;
  }

  /** Marks the start of a chain. */
  public int mark() {
    return guards.size();
  }

  /** Opens a guard, and gives the receiver as the guarded code sees it. */
  public Typed guard(Typed receiver) {
    Branches present = env.flow().nonNullTest(env.promotable(receiver), receiver.type());
    env.flow().resume(present.whenTrue());
    Variable variable = env.variables().temporary();
    guards.add(new Guard(variable, receiver.code(), present.whenFalse()));
    DartType type = Types.nonNull(receiver.type());
    return new Typed(new IrExpression.Read(variable), type, receiver.reference(), null);
  }

  /** Ends the chain that started at the mark. */
  public Typed close(int mark, Typed chain) {
    Typed result = chain;
    while (guards.size() > mark) {
      Guard guard = guards.remove(guards.size() - 1);
      env.flow().merge(guard.skipped());
      IrExpression isNull =
          new IrExpression.Equals(new IrExpression.Read(guard.variable()), IrExpression.NULL);
      IrExpression guarded = new IrExpression.Conditional(isNull, IrExpression.NULL, result.code());
      result =
          new Typed(
              new IrExpression.Let(guard.variable(), guard.receiver(), guarded),
              result.type().nullable());
    }
    return result;
  }
}
