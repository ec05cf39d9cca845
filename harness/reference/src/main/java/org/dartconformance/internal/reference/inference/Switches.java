package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** If statements and elements, with or without a case, and switch expressions. */
final class Switches {
  private final Body body;
  private final Flow flow;

  Switches(Body body) {
    this.body = body;
    flow = body.flow;
  }

  IrStatement branch(
      Expression condition,
      @Nullable GuardedPattern head,
      Supplier<IrStatement> then,
      Supplier<IrStatement> otherwise) {
    Scope outer = body.scope;
    Expressions.Condition test =
        head == null ? body.expressions.condition(condition) : ifCase(condition, head);
    flow.resume(test.branches().whenTrue());
    IrStatement taken = then.get();
    body.scope = outer;
    FlowState afterThen = flow.state();
    flow.resume(test.branches().whenFalse());
    IrStatement notTaken = otherwise.get();
    flow.resume(flow.join(afterThen, flow.state()));
    return new IrStatement.If(test.code(), taken, notTaken);
  }

  /** Leaves the pattern's variables in scope. */
  private Expressions.Condition ifCase(Expression condition, GuardedPattern head) {
    Cases cases = new Cases(body, condition);
    body.scope = new Scope(body.scope);
    IrPattern.Guarded pattern = cases.match(head, new PatternVariables(body));
    return new Expressions.Condition(
        new IrExpression.Match(cases.scrutinee.code(), pattern),
        new Branches(flow.state(), cases.unmatched()));
  }

  Typed expression(Expression.SwitchExpression node, DartType context) {
    Cases cases = new Cases(body, node.scrutinee());
    body.shorthandPlaces.redirectCases(node);
    FlowState after = null;
    List<IrPattern.Guarded> heads = new ArrayList<>();
    List<IrExpression> results = new ArrayList<>();
    List<DartType> types = new ArrayList<>();
    for (Expression.SwitchArm arm : node.arms()) {
      Typed result =
          body.inNewScope(
              () -> {
                heads.add(cases.match(arm.pattern(), new PatternVariables(body)));
                return body.expressions.infer(arm.value(), context);
              });
      results.add(result.code());
      types.add(result.type());
      after = flow.join(flow.state(), after);
    }
    flow.resume(after != null ? after : flow.state());
    cases.requireExhaustive();
    return new Typed(
        new IrExpression.Switch(cases.scrutinee.code(), heads, results),
        new Conditionals(body).typeOfEither(types, context));
  }
}
