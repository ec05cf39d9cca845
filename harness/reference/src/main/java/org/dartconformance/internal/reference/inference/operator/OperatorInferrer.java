package org.dartconformance.internal.reference.inference.operator;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.inference.access.EqualityRules;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.selector.SelectorChains;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * The operators that evaluate all their operands (language specification, "Equality" to "Await
 * Expressions", "Type Test" and "Type Cast").
 */
public final class OperatorInferrer {
  private final CodeEnvironment env;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final EqualityRules equality;
  private final SelectorChains selectors;
  private final LiteralInferrer literals;

  public OperatorInferrer(
      CodeEnvironment env,
      WrittenTypes writtenTypes,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      EqualityRules equality,
      SelectorChains selectors,
      LiteralInferrer literals) {
    this.env = env;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.equality = equality;
    this.selectors = selectors;
    this.literals = literals;
  }

  public Typed unary(Expression.Unary node, DartType context) {
    Receiver operand =
        node.operator() == Operator.NEGATE
                && node.operand() instanceof Expression.IntLiteral literal
            ? Receiver.of(literals.integer(literal, true, context))
            : selectors.operand(node.operand());
    return memberAccess.call(
        operand, MemberName.of(node.operator().text()), Call.operator(node.offset(), context));
  }

  public Typed binary(Expression.Binary node, DartType context) {
    Receiver left = selectors.operand(node.left());
    // Specification, "Type Void": of the operators, only [] and []= take a void operand.
    Expression right = node.right();
    Actual operand =
        new Actual(null, ErrorOffsets.of(right), right, wanted -> expressions.value(right, wanted));
    Call call = Call.operator(node.offset(), context, operand);
    return memberAccess.call(left, MemberName.of(node.operator().text()), call);
  }

  public Typed equality(Expression.Binary node) {
    Receiver left = selectors.operand(node.left());
    Member operator = equality.operatorOf(left, node.offset());
    // VM: `super` has no static type for a shorthand to look in.
    if (!left.isSuper()) {
      equality.placeShorthand(node.right(), left.value().type(), operator);
    }
    Typed right = expressions.value(node.right(), UnknownType.INSTANCE);
    if (operator == null) {
      // A test for null still promotes a type variable whose bound is unknown.
      Branches branches =
          left.value().isInvalid()
              ? null
              : equality.branchesOf(node.left(), left.value(), node.right(), right);
      return withPolarity(node, Typed.condition(env.core(), IrExpression.INVALID, branches));
    }
    IrExpression operand =
        coercions.assign(right, EqualityRules.operandType(operator), node.right().offset()).code();
    IrExpression code =
        left.isSuper()
            ? superEquals(operand)
            : new IrExpression.Equals(left.value().code(), operand);
    if (left.value().type() == NeverType.INSTANCE) {
      return new Typed(code, NeverType.INSTANCE);
    }
    Typed equal =
        Typed.condition(
            env.core(), code, equality.branchesOf(node.left(), left.value(), node.right(), right));
    return withPolarity(node, equal);
  }

  private Typed withPolarity(Expression.Binary node, Typed equal) {
    return node.operator() == Operator.EQUAL
            || (equal.code() == IrExpression.INVALID && equal.branches() == null)
        ? equal
        : BranchingOperators.negated(equal, env.core());
  }

  private IrExpression superEquals(IrExpression operand) {
    Temporaries temporaries = new Temporaries(env.variables());
    IrExpression held = temporaries.hold(operand);
    IrExpression call =
        new IrExpression.Call(new Target.Super(MemberName.EQUALS), IrArguments.of(held));
    IrExpression isPresent = new IrExpression.Not(new IrExpression.Equals(held, IrExpression.NULL));
    return temporaries
        .around(Typed.condition(env.core(), new IrExpression.And(isPresent, call), null))
        .code();
  }

  public Typed typeTest(Expression.TypeTest node) {
    Typed operand = expressions.value(node.operand(), UnknownType.INSTANCE);
    DartType tested = writtenTypes.resolve(node.type());
    Branches branches = env.flow().typeTest(env.promotable(operand), operand.type(), tested);
    Typed test = Typed.condition(env.core(), new IrExpression.Is(operand.code(), tested), branches);
    return node.isNegated() ? BranchingOperators.negated(test, env.core()) : test;
  }

  public Typed cast(Expression.Cast node) {
    Typed operand = expressions.infer(node.operand());
    DartType target = writtenTypes.resolve(node.type());
    env.flow().cast(env.promotable(operand), operand.type(), target);
    return new Typed(new IrExpression.Cast(operand.code(), target, true), target);
  }

  public Typed await(Expression.Await node, DartType context) {
    DartType futureOr =
        context instanceof FutureOrType ? context : new FutureOrType(env.core(), context);
    Typed operand = expressions.value(node.operand(), futureOr);
    env.checkMayAwait(node.offset());
    if (Types.isIncompatibleWithAwait(operand.type())) {
      return env.error(
          node.operand().offset(),
          Kind.TYPE_MISMATCH,
          "'"
              + operand.type()
              + "' is an extension type that is no Future, so it cannot be awaited.");
    }
    DartType type = Types.flatten(operand.type());
    return new Typed(new IrExpression.Await(operand.code(), type), type);
  }
}
