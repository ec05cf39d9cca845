package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** The operators that evaluate all their operands. */
final class Operators {
  private final Body body;

  Operators(Body body) {
    this.body = body;
  }

  Typed unary(Expression.Unary node, DartType context) {
    Receiver operand =
        node.operator() == Operator.NEGATE
                && node.operand() instanceof Expression.IntLiteral literal
            ? Receiver.of(new Literals(body).integer(literal, true, context))
            : body.selectors.operand(node.operand());
    return body.access.call(
        operand, MemberName.of(node.operator().text()), Call.operator(node.offset(), context));
  }

  Typed binary(Expression.Binary node, DartType context) {
    Receiver left = body.selectors.operand(node.left());
    Call call = Call.operator(node.offset(), context, Actual.of(body, node.right()));
    return body.access.call(left, MemberName.of(node.operator().text()), call);
  }

  Typed equality(Expression.Binary node) {
    Receiver left = body.selectors.operand(node.left());
    Member operator = equalityOperator(left, node.offset());
    aimEqualityOperand(node.right(), left.value().type(), operator);
    Typed right = body.expressions.value(node.right(), UnknownType.INSTANCE);
    if (operator == null) {
      return Typed.condition(body.core, IrExpression.INVALID, null);
    }
    IrExpression operand =
        body.coercions.assign(right, operandType(operator), node.right().offset()).code();
    IrExpression code =
        left.isSuper()
            ? superEquals(operand)
            : new IrExpression.Equals(left.value().code(), operand);
    if (left.value().type() == NeverType.INSTANCE) {
      return new Typed(code, NeverType.INSTANCE);
    }
    Typed equal =
        Typed.condition(
            body.core, code, branchesOfEquality(node.left(), left.value(), node.right(), right));
    return node.operator() == Operator.EQUAL ? equal : Conditionals.negated(equal, body.core);
  }

  /** The {@code ==} that is called if neither side is null; null after an error. */
  @Nullable Member equalityOperator(Receiver left, int offset) {
    Typed value = left.value();
    Receiver present = left.with(new Typed(value.code(), Types.nonNull(value.type())));
    Resolution resolution = body.access.resolve(present, MemberName.EQUALS, offset);
    if (resolution instanceof Resolution.Instance instance) {
      return instance.member();
    }
    return Types.isBottom(present.value().type())
        ? Members.lookup(body.core.objectType(), MemberName.EQUALS)
        : null;
  }

  /** A shorthand that is the whole right operand looks in the type of the left one. */
  void aimEqualityOperand(Expression operand, DartType left, @Nullable Member operator) {
    body.shorthandPlaces.lookInType(operand, left);
    if (operator != null) {
      body.shorthandPlaces.redirectArgument(operand, Formals.of(operator.element()).at(0, null));
    }
  }

  static DartType operandType(Member operator) {
    List<DartType> parameters = operator.type().positional();
    return parameters.isEmpty() ? InvalidType.INSTANCE : parameters.get(0).nullable();
  }

  private IrExpression superEquals(IrExpression operand) {
    Temporaries temporaries = new Temporaries(body);
    IrExpression held = temporaries.hold(operand);
    IrExpression call =
        new IrExpression.Call(new Target.Super(MemberName.EQUALS), IrArguments.of(held));
    IrExpression isPresent = new IrExpression.Not(new IrExpression.Equals(held, IrExpression.NULL));
    return temporaries
        .around(Typed.condition(body.core, new IrExpression.And(isPresent, call), null))
        .code();
  }

  @Nullable Branches branchesOfEquality(
      @Nullable Expression leftNode, Typed left, @Nullable Expression rightNode, Typed right) {
    Branches settled = body.flow.equalityOf(left.type(), right.type());
    if (settled != null) {
      return settled;
    }
    Typed tested = isNullLiteral(rightNode) ? left : isNullLiteral(leftNode) ? right : null;
    return tested == null
        ? null
        : body.flow.nonNullTest(body.promotable(tested), tested.type()).negated();
  }

  static boolean isNullLiteral(@Nullable Expression node) {
    return node != null && withoutParentheses(node) instanceof Expression.NullLiteral;
  }

  static Expression withoutParentheses(Expression node) {
    return node instanceof Expression.Parenthesized inner
        ? withoutParentheses(inner.expression())
        : node;
  }

  Typed typeTest(Expression.TypeTest node) {
    Typed operand = body.expressions.value(node.operand(), UnknownType.INSTANCE);
    DartType tested = body.resolve(node.type());
    Branches branches = body.flow.typeTest(body.promotable(operand), operand.type(), tested);
    Typed test = Typed.condition(body.core, new IrExpression.Is(operand.code(), tested), branches);
    return node.isNegated() ? Conditionals.negated(test, body.core) : test;
  }

  Typed cast(Expression.Cast node) {
    Typed operand = body.expressions.infer(node.operand());
    DartType target = body.resolve(node.type());
    body.flow.cast(body.promotable(operand), operand.type(), target);
    return new Typed(new IrExpression.Cast(operand.code(), target, true), target);
  }

  static void checkMayAwait(Body body, int offset) {
    if (body.function != null && body.function.isInLateInitializer) {
      body.error(
          offset, Kind.INVALID_CONTROL_FLOW, "The initializer of a late variable cannot await.");
    }
  }

  Typed await(Expression.Await node, DartType context) {
    DartType futureOr =
        context instanceof FutureOrType ? context : new FutureOrType(body.core, context);
    Typed operand = body.expressions.value(node.operand(), futureOr);
    checkMayAwait(body, node.offset());
    if (Types.isIncompatibleWithAwait(operand.type())) {
      return body.error(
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
