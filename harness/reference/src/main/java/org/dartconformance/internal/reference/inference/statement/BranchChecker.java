package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.operator.BranchingOperators;
import org.dartconformance.internal.reference.inference.pattern.CaseMatcher;
import org.dartconformance.internal.reference.inference.pattern.PatternVariables;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * If statements and elements, with or without a case, and switch expressions (language
 * specification, "If"; patterns specification, "Pattern uses (static semantics)").
 */
public final class BranchChecker {
  private final CodeEnvironment env;
  private final ShorthandPlaces shorthandPlaces;
  private final LocalDeclarations locals;
  private final ExpressionInferrer expressions;
  private final BranchingOperators branching;
  private final CaseMatcher.Factory caseMatchers;
  private final Flow flow;

  public BranchChecker(
      CodeEnvironment env,
      ShorthandPlaces shorthandPlaces,
      LocalDeclarations locals,
      ExpressionInferrer expressions,
      BranchingOperators branching,
      CaseMatcher.Factory caseMatchers) {
    this.env = env;
    this.shorthandPlaces = shorthandPlaces;
    this.locals = locals;
    this.expressions = expressions;
    this.branching = branching;
    this.caseMatchers = caseMatchers;
    flow = env.flow();
  }

  public IrStatement branch(
      Expression condition,
      @Nullable GuardedPattern head,
      Supplier<IrStatement> then,
      Supplier<IrStatement> otherwise) {
    Scope outer = env.scope();
    Condition test = head == null ? expressions.condition(condition) : ifCase(condition, head);
    flow.resume(test.branches().whenTrue());
    IrStatement taken = then.get();
    env.setScope(outer);
    FlowState afterThen = flow.state();
    flow.resume(test.branches().whenFalse());
    IrStatement notTaken = otherwise.get();
    flow.resume(flow.join(afterThen, flow.state()));
    return new IrStatement.If(test.code(), taken, notTaken);
  }

  /** Leaves the pattern's variables in scope. */
  private Condition ifCase(Expression condition, GuardedPattern head) {
    CaseMatcher cases = caseMatchers.create(condition);
    env.setScope(new Scope(env.scope()));
    IrPattern.Guarded pattern = cases.match(head, new PatternVariables(env, locals));
    return new Condition(
        new IrExpression.Match(cases.scrutinee().code(), pattern),
        new Branches(flow.state(), cases.unmatched()));
  }

  public Typed expression(Expression.SwitchExpression node, DartType context) {
    CaseMatcher cases = caseMatchers.create(node.scrutinee());
    shorthandPlaces.redirectCases(node);
    FlowState after = null;
    List<IrPattern.Guarded> heads = new ArrayList<>();
    List<IrExpression> results = new ArrayList<>();
    List<DartType> types = new ArrayList<>();
    for (Expression.SwitchArm arm : node.arms()) {
      Typed result =
          env.inNewScope(
              () -> {
                heads.add(cases.match(arm.pattern(), new PatternVariables(env, locals)));
                return expressions.infer(arm.value(), context);
              });
      results.add(result.code());
      types.add(result.type());
      after = flow.join(flow.state(), after);
    }
    flow.resume(after != null ? after : flow.state());
    cases.requireExhaustive();
    return new Typed(
        new IrExpression.Switch(cases.scrutinee().code(), heads, results),
        branching.typeOfEither(types, context));
  }
}
