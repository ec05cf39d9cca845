package org.dartconformance.internal.reference.inference.operator;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.Bounds;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * The operators that branch: {@code !}, {@code &&}, {@code ||}, {@code ??} and {@code ?:} (flow
 * analysis specification, "Expressions").
 */
public final class BranchingOperators {
  private final CodeEnvironment env;
  private final ExpressionInferrer expressions;

  public BranchingOperators(CodeEnvironment env, ExpressionInferrer expressions) {
    this.env = env;
    this.expressions = expressions;
  }

  static Typed negated(Typed test, CoreTypes core) {
    Branches branches = test.branches();
    return Typed.condition(
        core, new IrExpression.Not(test.code()), branches == null ? null : branches.negated());
  }

  public Typed not(Expression.Unary node) {
    return negated(expressions.assigned(node.operand(), env.core().boolType()), env.core());
  }

  public Typed logical(Expression.Binary node) {
    boolean isAnd = node.operator() == Operator.AND;
    Condition left = expressions.condition(node.left());
    // `a || b` has the branches of `!(!a && !b)`.
    Branches first = isAnd ? left.branches() : left.branches().negated();
    env.flow().resume(first.whenTrue());
    Condition right = expressions.condition(node.right());
    Branches second = isAnd ? right.branches() : right.branches().negated();
    Branches both =
        new Branches(second.whenTrue(), env.flow().join(first.whenFalse(), second.whenFalse()));
    env.flow().resume(env.flow().join(both.whenTrue(), both.whenFalse()));
    return isAnd
        ? Typed.condition(env.core(), new IrExpression.And(left.code(), right.code()), both)
        : Typed.condition(
            env.core(), new IrExpression.Or(left.code(), right.code()), both.negated());
  }

  public Typed conditional(Expression.Conditional node, DartType context) {
    Flow flow = env.flow();
    Condition test = expressions.condition(node.condition());
    flow.resume(test.branches().whenTrue());
    Typed then = expressions.infer(node.then(), context);
    Branches ofThen = expressions.branchesOf(then);
    FlowState afterThen = flow.state();
    flow.resume(test.branches().whenFalse());
    Typed otherwise = expressions.infer(node.otherwise(), context);
    Branches ofOtherwise = expressions.branchesOf(otherwise);
    flow.merge(afterThen);
    Branches branches =
        then.branches() == null && otherwise.branches() == null
            ? null
            : new Branches(
                flow.join(ofThen.whenTrue(), ofOtherwise.whenTrue()),
                flow.join(ofThen.whenFalse(), ofOtherwise.whenFalse()));
    IrExpression code = new IrExpression.Conditional(test.code(), then.code(), otherwise.code());
    return new Typed(
        code, typeOfEither(List.of(then.type(), otherwise.type()), context), null, branches);
  }

  public Typed ifNull(Expression.Binary node, DartType context) {
    Typed left = expressions.value(node.left(), context.nullable());
    Branches present = env.flow().nonNullTest(env.promotable(left), left.type());
    env.flow().resume(present.whenFalse());
    Typed right =
        expressions.infer(node.right(), context == UnknownType.INSTANCE ? left.type() : context);
    env.flow().merge(present.whenTrue());
    DartType type = typeOfEither(List.of(Types.nonNull(left.type()), right.type()), context);
    return new Typed(new IrExpression.IfNull(left.code(), right.code()), type);
  }

  /**
   * The upper bound of the branches, or the context if they all fit it and their bound does not.
   */
  public DartType typeOfEither(List<DartType> branches, DartType context) {
    DartType upper = NeverType.INSTANCE;
    for (DartType branch : branches) {
      upper = Bounds.upper(upper, branch);
    }
    DartType wanted = Closure.greatest(context, env.core());
    if (!env.features().has(ShippedFeature.INFERENCE_UPDATE_3)
        || Subtyping.isSubtype(upper, wanted)) {
      return upper;
    }
    for (DartType branch : branches) {
      if (!Subtyping.isSubtype(branch, wanted)) {
        return upper;
      }
    }
    return wanted;
  }
}
